import { Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Initials } from "@/ui/Initials";
import { Row } from "@/ui/Rows";
import { Day } from "@/ui/Time";
import { TEAM_ROLES } from "../labels";
import type { Service } from "../servicesApi";

interface Props {
  service: Service;
  invitation: Schema<"TeamInvitation">;
}

export function InvitationRow({ service, invitation: { id, email, role, expires_at } }: Props) {
  const refresh = useRefresh("/api/services/{id}/team");
  const withdraw = service.role === "service_admin" && (
    <ConfirmButton
      size="xs"
      confirm={{
        question: `Withdraw the invitation to ${email}?`,
        consequence: "It can no longer be accepted.",
        confirmLabel: "Withdraw",
        action: () =>
          api.DELETE("/api/services/{id}/invitations/{invitation}", {
            params: { path: { id: service.id, invitation: id } },
          }),
        onSuccess: refresh,
      }}
    >
      Withdraw
    </ConfirmButton>
  );
  return (
    <Row picture={<Initials name={email} />} aside={withdraw}>
      <Text fw={600}>{email}</Text>
      <Text size="sm" c="dimmed">
        Invited as a {TEAM_ROLES[role]}, until <Day at={expires_at} />
      </Text>
    </Row>
  );
}
