import { SimpleGrid, Text } from "@mantine/core";
import { useState } from "react";
import { api, body } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { CodeInput } from "@/areas/accounts/CodeInput";
import { NewPasswordInput } from "@/areas/accounts/NewPasswordInput";
import { OwnPasswordInput } from "@/areas/accounts/OwnPasswordInput";
import { useMe } from "@/session/me";
import { ActionButton } from "@/ui/ActionButton";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";

type Stage = { request: string } | "idle" | "changed";

export function PasswordSection() {
  const [stage, setStage] = useState<Stage>("idle");
  const mailCode = () => body(api.POST("/api/me/password/mail")).then(setStage);
  const mailed = typeof stage === "object";
  return (
    <Section
      title="Password"
      lead="A change takes a code that we mail you, and ends your other logins."
      aside={
        <ActionButton action={mailCode}>{mailed ? "Send again" : "Change password"}</ActionButton>
      }
    >
      {mailed && <ChangeForm request={stage.request} onEnd={setStage} />}
      {stage === "changed" && <Notice tone="success">Your password is changed.</Notice>}
    </Section>
  );
}

function ChangeForm({ request, onEnd }: { request: string; onEnd: (stage: Stage) => void }) {
  const refresh = useRefresh("/api/me/security");
  const form = useForm({
    initial: { code: "", password: "", new_password: "" },
    send: (typed) => api.PUT("/api/me/password", { body: { request, ...typed } }),
    onSuccess: () => refresh().then(() => onEnd("changed")),
  });
  return (
    <Form form={form} submitLabel="Set password" onCancel={() => onEnd("idle")}>
      <Text size="sm">
        We sent a mail to <b>{useMe().email}</b>.
      </Text>
      <SimpleGrid cols={{ base: 1, md: 3 }}>
        <CodeInput description="From the newest mail." autoFocus {...form.field("code")} />
        <OwnPasswordInput label="Present password" {...form.field("password")} />
        <NewPasswordInput {...form.field("new_password")} />
      </SimpleGrid>
    </Form>
  );
}
