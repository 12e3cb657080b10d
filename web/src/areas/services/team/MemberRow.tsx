import { Group, Text } from "@mantine/core";
import { navigate } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Initials } from "@/ui/Initials";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { SERVICES, TEAM_ROLES } from "../labels";
import type { Service } from "../servicesApi";

interface Props {
  service: Service;
  member: Schema<"TeamMember">;
}

export function MemberRow({ service, member }: Props) {
  const isMe = useMe().id === member.id;
  const manages = service.role === "service_admin";
  const actions = (manages || isMe) && (
    <>
      {manages && <RoleButton service={service} member={member} />}
      <RemoveButton service={service} member={member} isMe={isMe} />
    </>
  );
  return (
    <Row picture={<Initials name={member.name} />} aside={actions}>
      <Group gap="xs">
        <Text fw={600}>{member.name}</Text>
        {member.suspended && <StatusBadge tone="danger">Suspended</StatusBadge>}
      </Group>
      <Text size="sm" c="dimmed">
        {TEAM_ROLES[member.role]} · {member.email}
      </Text>
    </Row>
  );
}

function seatOf({ service, member }: Props) {
  return { params: { path: { id: service.id, account: member.id } } };
}

function RoleButton(props: Props) {
  const refresh = useRefresh("/api/services/{id}/team", "/api/services/{id}");
  const promotes = props.member.role === "service_operator";
  const role = promotes ? "service_admin" : "service_operator";
  const label = promotes ? "Make admin" : "Make operator";
  return (
    <ConfirmButton
      size="xs"
      confirm={{
        question: `Make ${props.member.name} a ${TEAM_ROLES[role]}?`,
        consequence: `They can ${promotes ? "then" : "no longer"} invite people, remove them and set their roles.`,
        confirmLabel: label,
        destructive: false,
        action: () =>
          api.PUT("/api/services/{id}/team/{account}", { ...seatOf(props), body: { role } }),
        onSuccess: refresh,
      }}
    >
      {label}
    </ConfirmButton>
  );
}

function RemoveButton({ isMe, ...props }: Props & { isMe: boolean }) {
  const refresh = useRefresh("/api/services/{id}/team");
  const label = isMe ? "Leave" : "Remove";
  return (
    <ConfirmButton
      size="xs"
      confirm={{
        question: isMe ? `Leave ${props.service.name}?` : `Remove ${props.member.name}?`,
        consequence:
          "Coming back takes a new invitation. Keys keep working, so the team should rotate those that were shared.",
        confirmLabel: label,
        action: () => api.DELETE("/api/services/{id}/team/{account}", seatOf(props)),
        onSuccess: isMe ? () => navigate(SERVICES.href, { replace: true }) : refresh,
      }}
    >
      {label}
    </ConfirmButton>
  );
}
