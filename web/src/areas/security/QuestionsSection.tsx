import { Button, Group, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { OwnPasswordInput } from "@/areas/accounts/OwnPasswordInput";
import { Bullets } from "@/ui/Bullets";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { QuestionsForm } from "./QuestionsForm";

export function QuestionsSection({ asked }: { asked: string[] }) {
  const [editing, { open, close }] = useDisclosure();
  const areSet = asked.length > 0;
  const actions = !editing && (
    <Group gap="xs">
      <Button variant="default" onClick={open}>
        {areSet ? "Change questions" : "Set questions"}
      </Button>
      {areSet && (
        <DialogButton
          title="Remove your questions?"
          dialog={(close) => <RemovalForm onClose={close} />}
        >
          Remove
        </DialogButton>
      )}
    </Group>
  );
  const lead = areSet
    ? "A reset of your password asks these as well as the mailed code."
    : "Set three, and a reset of your password asks them as well as the mailed code.";
  return (
    <Section title="Security questions" lead={lead} aside={actions}>
      {editing ? (
        <QuestionsForm asked={asked} onClose={close} />
      ) : (
        areSet && <Bullets lines={asked} />
      )}
    </Section>
  );
}

function RemovalForm({ onClose }: { onClose: () => void }) {
  const form = useForm({
    initial: { password: "" },
    send: ({ password }) => api.PUT("/api/me/questions", { body: { password, questions: [] } }),
    onSuccess: useRefresh("/api/me/security"),
  });
  return (
    <Form form={form} submitLabel="Remove questions" onCancel={onClose}>
      <Text size="sm">The mailed code alone will then reset your password.</Text>
      <OwnPasswordInput data-autofocus {...form.field("password")} />
    </Form>
  );
}
