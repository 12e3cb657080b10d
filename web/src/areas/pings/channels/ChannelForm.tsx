import { TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { AudienceSelect } from "../AudienceSelect";
import { WebhookInput } from "./WebhookInput";

interface Props {
  audiences: Schema<"NamedAudience">[];
  onClose: () => void;
}

export function ChannelForm({ audiences, onClose }: Props) {
  const refresh = useRefresh("/api/channels");
  const form = useForm({
    initial: { name: "", audience: audiences[0]?.audience ?? "", webhook: "" },
    send: (channel) => api.POST("/api/channels", { body: channel }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Add" onCancel={onClose}>
      <TextInput
        label="Name"
        placeholder="#pings"
        maxLength={40}
        required
        {...form.field("name")}
      />
      <AudienceSelect audiences={audiences} {...form.field("audience")} />
      <WebhookInput {...form.field("webhook")} />
    </Form>
  );
}
