import { NativeSelect, TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { optionsOf } from "@/ui/options";
import { useForm } from "@/ui/useForm";
import { TEAM_ROLES } from "../labels";
import { about } from "../servicesApi";

export function InvitationForm({ service, onClose }: { service: string; onClose: () => void }) {
  const refresh = useRefresh("/api/services/{id}/team");
  const form = useForm({
    initial: { email: "", role: "service_operator" as Schema<"TeamRole"> },
    send: (values) =>
      api.POST("/api/services/{id}/invitations", { ...about(service), body: values }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Send invitation" onCancel={onClose}>
      <TextInput
        label="Email address"
        description="They need no account yet. The invitation holds for 14 days."
        type="email"
        autoComplete="off"
        required
        {...form.field("email")}
      />
      <NativeSelect label="Role" data={optionsOf(TEAM_ROLES)} {...form.field("role")} />
    </Form>
  );
}
