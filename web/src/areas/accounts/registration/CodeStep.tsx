import { Button, Group, Text } from "@mantine/core";
import { api } from "@/api/client";
import { ActionButton } from "@/ui/ActionButton";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { CodeInput } from "../CodeInput";
import { welcome } from "../welcome";

export function CodeStep({ email, onCorrect }: { email: string; onCorrect: () => void }) {
  const form = useForm({
    initial: { code: "" },
    send: (code) => api.POST("/api/registration/code", { body: code }),
    onSuccess: () => welcome(email),
  });
  return (
    <>
      <Text>
        We sent a mail to <b>{email}</b>.
      </Text>
      <Form form={form} submitLabel="Verify" wide>
        <CodeInput {...form.field("code")} />
      </Form>
      <Group gap="sm" align="flex-start" grow preventGrowOverflow={false}>
        <ActionButton
          fullWidth
          action={() => api.POST("/api/registration/mail")}
          successText="Sent. Use the newest mail."
        >
          Send again
        </ActionButton>
        <Button variant="default" onClick={onCorrect}>
          Correct the address
        </Button>
      </Group>
    </>
  );
}
