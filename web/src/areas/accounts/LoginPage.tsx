import { Anchor, Button, Divider, PasswordInput, Text, TextInput } from "@mantine/core";
import { Link } from "wouter";
import { navigate, useHistoryState } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { hasCode } from "@/api/problem";
import { EveButton } from "@/areas/membership/eve/EveButton";
import type { LoginNote } from "@/session/goToLogin";
import { safeReturnPath } from "@/session/returnPath";
import { useHasModule } from "@/session/site";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { useForm } from "@/ui/useForm";
import { useUrlParam } from "@/ui/useUrlParam";

export default function LoginPage() {
  const note = useHistoryState<LoginNote | null>();
  const [next] = useUrlParam("next");
  const returnTo = safeReturnPath(next);
  const hasAlliance = useHasModule("alliance");
  const form = useForm({
    initial: { email: note?.email ?? "", password: "" },
    send: logInOrResume,
    onSuccess: (outcome) =>
      navigate(outcome === "resumed" ? "/register" : returnTo, { replace: true }),
  });

  return (
    <Page title="Log in">
      {note && <Reason note={note} />}
      <Form form={form} submitLabel="Log in" wide>
        <TextInput
          label="Email address"
          type="email"
          autoComplete="username"
          required
          {...form.field("email")}
        />
        <PasswordInput
          label="Password"
          autoComplete="current-password"
          required
          {...form.field("password")}
        />
      </Form>
      {hasAlliance && (
        <>
          <Divider label="or" />
          <EveButton purpose="login" returnTo={returnTo} size="md" fullWidth>
            Log in with EVE Online
          </EveButton>
        </>
      )}
      <Text size="sm" c="dimmed" ta="center">
        New here?{" "}
        <Anchor component={Link} href="/register">
          Register
        </Anchor>
      </Text>
    </Page>
  );
}

function Reason({ note: { tone, text, refusal } }: { note: LoginNote }) {
  const suspended = refusal === "suspended";
  const wayOut = refusal && (
    <Button component={Link} href="/account" variant={suspended ? "filled" : "default"}>
      {suspended ? "Repair your account" : "Back to your account"}
    </Button>
  );
  return (
    <Notice tone={tone} title={suspended ? "Your access is suspended" : undefined} action={wayOut}>
      {text}
    </Notice>
  );
}

/** Someone who never verified their address has no account yet, but a registration to finish. */
async function logInOrResume(credentials: Schema<"Credentials">) {
  try {
    await api.POST("/api/sessions", { body: credentials });
    return "logged_in";
  } catch (refusal) {
    if (!hasCode(refusal, "wrong_credentials")) throw refusal;
    await api.POST("/api/registration/resume", { body: credentials }).catch(() => {
      throw refusal;
    });
    return "resumed";
  }
}
