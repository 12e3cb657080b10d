import { Group, Text, TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { WebhookInput } from "@/areas/pings/channels/WebhookInput";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";

export function RuleChannel({ channel: { id, name } }: { channel: Schema<"RuleChannel"> }) {
  return (
    <Group gap="xs">
      <Text size="sm">Posted in {name}</Text>
      <ConfirmButton
        variant="subtle"
        size="compact-sm"
        aria-label={`Remove ${name}`}
        confirm={{
          question: `Remove ${name}?`,
          consequence: "This rule's alerts are no longer posted there, and its webhook is erased.",
          confirmLabel: "Remove",
          action: () => api.DELETE("/api/channels/{id}", { params: { path: { id } } }),
          onSuccess: useRefresh("/api/admin/relay"),
        }}
      >
        Remove
      </ConfirmButton>
    </Group>
  );
}

export function AddChannelButton({ rule }: { rule: Schema<"RelayRule"> }) {
  return (
    <DialogButton
      size="xs"
      title={`Post ${rule.name} in Discord`}
      dialog={(close) => <ChannelForm id={rule.id} onClose={close} />}
    >
      Add Discord channel
    </DialogButton>
  );
}

function ChannelForm({ id, onClose }: { id: string; onClose: () => void }) {
  const refresh = useRefresh("/api/admin/relay");
  const form = useForm({
    initial: { name: "", webhook: "" },
    send: (channel) =>
      api.POST("/api/admin/relay/rules/{id}/channels", { params: { path: { id } }, body: channel }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Add" onCancel={onClose}>
      <TextInput
        label="Name"
        placeholder="#alerts"
        maxLength={40}
        required
        {...form.field("name")}
      />
      <WebhookInput {...form.field("webhook")} />
    </Form>
  );
}
