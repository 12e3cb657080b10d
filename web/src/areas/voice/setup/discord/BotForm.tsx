import { PasswordInput } from "@mantine/core";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";

export function BotForm({ onClose }: { onClose: () => void }) {
  const refresh = useRefresh("/api/admin/discord", "/api/admin/voice");
  const form = useForm({
    initial: { token: "", client_secret: "" },
    send: (bot) => api.PUT("/api/admin/discord/bot", { body: bot }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Try and save" onCancel={onClose}>
      <PasswordInput
        label="Bot token"
        description="From the application's Bot page."
        autoComplete="off"
        required
        {...form.field("token")}
      />
      <PasswordInput
        label="Client secret"
        description="From its OAuth2 page. Neither is ever shown again."
        autoComplete="off"
        required
        {...form.field("client_secret")}
      />
    </Form>
  );
}
