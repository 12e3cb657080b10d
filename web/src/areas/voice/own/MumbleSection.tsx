import { Button, Group } from "@mantine/core";
import { Headphones } from "lucide-react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Notice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { Credentials } from "./Credentials";

const issuePassword = () => api.POST("/api/me/mumble/password");

export function MumbleSection({ mumble }: { mumble: Schema<"OwnMumble"> | null }) {
  const refresh = useRefresh("/api/me/voice");
  if (!mumble) {
    const turnOn = (
      <ActionButton variant="filled" action={issuePassword} onSuccess={refresh}>
        Turn Mumble on
      </ActionButton>
    );
    return (
      <Section title="Mumble" lead="Get a login for voice, named after your main." aside={turnOn} />
    );
  }

  const { login, ready, trouble } = mumble;
  const status = (
    <div role="status">
      <StatusBadge tone={ready ? "success" : "neutral"}>
        {ready ? "Ready" : "Waiting for the server"}
      </StatusBadge>
    </div>
  );
  return (
    <Section title="Mumble" lead="Your channels follow your roles." aside={status}>
      {trouble && <Notice tone="warning">{trouble}</Notice>}
      <Credentials key={login.password} login={login} />
      <Group gap="xs">
        <Button component="a" href={login.link} leftSection={<Headphones size={16} />}>
          Open in Mumble
        </Button>
        <ConfirmButton
          confirm={{
            question: "Reset your Mumble password?",
            consequence:
              "Every device that has the old one is locked out until you give it the new one.",
            confirmLabel: "Reset password",
            action: issuePassword,
            onSuccess: refresh,
          }}
        >
          Reset password
        </ConfirmButton>
        <ConfirmButton
          confirm={{
            question: "Turn Mumble off?",
            consequence:
              "Your login is removed, and you are disconnected. Turning it on again gives you a new password.",
            confirmLabel: "Turn off",
            action: () => api.DELETE("/api/me/mumble"),
            onSuccess: refresh,
          }}
        >
          Turn off
        </ConfirmButton>
      </Group>
    </Section>
  );
}
