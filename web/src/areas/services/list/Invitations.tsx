import { Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { TEAM_ROLES } from "../labels";
import { about } from "../servicesApi";

export function Invitations({ invitations }: { invitations: Schema<"OwnInvitation">[] }) {
  return (
    <Section title="Invitations">
      <Rows label="Invitations">
        {invitations.map((invitation) => (
          <Invitation key={invitation.service} {...invitation} />
        ))}
      </Rows>
    </Section>
  );
}

function Invitation({ service, name, role, invited_by }: Schema<"OwnInvitation">) {
  const refresh = useRefresh("/api/me/services");
  const answer = (accept: boolean) =>
    api.PUT("/api/me/services/{id}/invitation", { ...about(service), body: { accept } });
  const answers = (
    <>
      <ActionButton size="xs" variant="filled" action={() => answer(true)} onSuccess={refresh}>
        Accept
      </ActionButton>
      <ConfirmButton
        size="xs"
        confirm={{
          question: `Decline to join ${name}?`,
          consequence: "To join later, you need a new invitation.",
          confirmLabel: "Decline",
          action: () => answer(false),
          onSuccess: refresh,
        }}
      >
        Decline
      </ConfirmButton>
    </>
  );
  return (
    <Row aside={answers}>
      <Text fw={600}>{name}</Text>
      <Text size="sm" c="dimmed">
        {invited_by} invites you as a {TEAM_ROLES[role]}.
      </Text>
    </Row>
  );
}
