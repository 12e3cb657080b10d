import { Button, Group, SimpleGrid, TextInput } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { ActionButton } from "@/ui/ActionButton";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { CodeInput } from "../CodeInput";
import { OwnPasswordInput } from "../OwnPasswordInput";

export function EmailSection() {
  const { email, pending_email, sso } = useMe();
  const [editing, { open, close }] = useDisclosure();
  const change = !sso && !editing && !pending_email && (
    <Button variant="default" onClick={open}>
      Change address
    </Button>
  );
  return (
    <Section title="Email address" lead={email} aside={change}>
      {pending_email ? (
        <PendingAddress email={pending_email} />
      ) : (
        editing && <NewAddressForm onClose={close} />
      )}
    </Section>
  );
}

function NewAddressForm({ onClose }: { onClose: () => void }) {
  const refresh = useRefresh("/api/me");
  const form = useForm({
    initial: { email: "", password: "" },
    send: (credentials) => api.POST("/api/me/email", { body: credentials }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Send a code" onCancel={onClose}>
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <TextInput
          label="New address"
          type="email"
          autoComplete="email"
          autoFocus
          required
          {...form.field("email")}
        />
        <OwnPasswordInput {...form.field("password")} />
      </SimpleGrid>
    </Form>
  );
}

function PendingAddress({ email }: { email: string }) {
  const refresh = useRefresh("/api/me", "/api/me/notices");
  const form = useForm({
    initial: { code: "" },
    send: (code) => api.POST("/api/me/email/code", { body: code }),
    onSuccess: refresh,
  });
  const actions = (
    <Group gap="xs" align="flex-start">
      <ActionButton
        size="xs"
        action={() => api.POST("/api/me/email/mail")}
        successText="Sent. Use the newest mail."
      >
        Send again
      </ActionButton>
      <ActionButton size="xs" action={() => api.DELETE("/api/me/email")} onSuccess={refresh}>
        Cancel the change
      </ActionButton>
    </Group>
  );
  return (
    <>
      <Notice tone="info" action={actions}>
        We sent a mail to <b>{email}</b>. It becomes your address once you verify it.
      </Notice>
      <Form form={form} submitLabel="Verify">
        <CodeInput maw="24rem" {...form.field("code")} />
      </Form>
    </>
  );
}
