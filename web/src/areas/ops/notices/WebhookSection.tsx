import { Group } from "@mantine/core";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { WebhookInput } from "@/areas/pings/channels/WebhookInput";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";
import { useForm } from "@/ui/useForm";

export function WebhookSection({ isSet, failedAt }: { isSet: boolean; failedAt: string | null }) {
  const refresh = useRefresh("/api/op-options");
  const label = isSet ? "Replace the webhook" : "Add a webhook";
  return (
    <Section
      title="Your Discord webhook"
      lead="Your notices are posted there too. They are marked as yours, so choose a channel that only you can read."
      aside={isSet && <StatusBadge tone="success">In use</StatusBadge>}
    >
      {failedAt && (
        <Notice tone="warning">
          Muster could not post to your webhook on <Time at={failedAt} />. Check that it still
          exists in Discord, or replace it.
        </Notice>
      )}
      <Group gap="xs">
        <DialogButton title={label} dialog={(close) => <WebhookForm onClose={close} />}>
          {label}
        </DialogButton>
        {isSet && (
          <ConfirmButton
            confirm={{
              question: "Remove your webhook?",
              consequence: "No more notices are posted there, and its address is erased.",
              confirmLabel: "Remove",
              action: () => api.PUT("/api/me/op-webhook", { body: { webhook: null } }),
              onSuccess: refresh,
            }}
          >
            Remove
          </ConfirmButton>
        )}
      </Group>
    </Section>
  );
}

function WebhookForm({ onClose }: { onClose: () => void }) {
  const refresh = useRefresh("/api/op-options");
  const form = useForm({
    initial: { webhook: "" },
    send: (values) => api.PUT("/api/me/op-webhook", { body: values }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Save" onCancel={onClose}>
      <WebhookInput {...form.field("webhook")} />
    </Form>
  );
}
