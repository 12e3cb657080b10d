import { Anchor, Button, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api, body, type Schema } from "@/api/client";
import { hasCode } from "@/api/problem";
import { LogoutButton } from "@/session/LogoutButton";
import { Copyable } from "@/ui/Copyable";
import { Form } from "@/ui/Form";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { useForm } from "@/ui/useForm";
import { AppCodeInput } from "./AppCodeInput";
import { QrCode } from "./QrCode";
import { RecoveryCodes } from "./RecoveryCodes";

interface Props {
  onDone: () => void;
  /** Without it the set-up cannot be left, and fills a page of its own. */
  onCancel?: () => void;
}

/** Pairs an authenticator app, and then shows the recovery codes. */
export function Enrolment({ onDone, onCancel }: Props) {
  const [codes, setCodes] = useState<string[]>();
  // Static, as a new secret on the return from the app would void the one just scanned.
  const setup = useQuery({
    queryKey: ["/api/me/two-factor/secret"],
    queryFn: () => body(api.POST("/api/me/two-factor/secret")),
    staleTime: "static",
    gcTime: 0,
    retry: false,
  });
  const form = useForm({
    initial: { code: "" },
    send: (code) => body(api.POST("/api/me/two-factor", { body: code })),
    onSuccess: ({ recovery_codes }) => setCodes(recovery_codes),
  });

  if (codes) return <RecoveryCodes codes={codes} onDone={onDone} />;
  if (hasCode(setup.error, "two_factor_on")) {
    return (
      <Notice tone="success" action={<Button onClick={onDone}>Continue</Button>}>
        Two-factor login is on already.
      </Notice>
    );
  }
  if (setup.error && hasCode(setup.error, "login_too_old")) {
    // The page of a required set-up has this button already.
    return (
      <Notice tone="info" action={onCancel && <LogoutButton />}>
        {setup.error.message}
      </Notice>
    );
  }
  return (
    <Loaded query={setup}>
      {(setup) => (
        <Form form={form} submitLabel="Switch on" onCancel={onCancel} wide={!onCancel}>
          <Pairing setup={setup} />
          <AppCodeInput
            description="The 6 digits that the app then shows."
            inputMode="numeric"
            maw="26rem"
            {...form.field("code")}
          />
        </Form>
      )}
    </Loaded>
  );
}

function Pairing({ setup: { secret, uri } }: { setup: Schema<"AuthenticatorSetup"> }) {
  return (
    <Stack gap="xs">
      <Text size="sm">Scan this with an authenticator app.</Text>
      <QrCode text={uri} label="QR code for your authenticator app" />
      <Text size="sm">
        If the app is on this device, <Anchor href={uri}>open it</Anchor>. Or type this key into it:
      </Text>
      <Copyable what="the key" value={secret.replace(/.{4}(?!$)/g, "$& ")} />
    </Stack>
  );
}
