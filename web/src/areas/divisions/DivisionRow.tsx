import { Button, Group, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { seat, unseat } from "./divisionsApi";

interface Props {
  division: Schema<"Division">;
}

export function DivisionRow({ division }: Props) {
  const actions = (
    <>
      {division.may_run && (
        <Button component={Link} href={`/divisions/${division.id}`} variant="default" size="xs">
          Manage
        </Button>
      )}
      <OwnSeatButton division={division} />
    </>
  );
  return (
    <Row tight={!division.may_run} aside={actions}>
      <Group gap="2px 8px">
        <Text fw={600}>{division.name}</Text>
        {division.seat === "member" && <StatusBadge tone="success">You are in</StatusBadge>}
        {division.seat === "requested" && (
          <StatusBadge tone="warning">Awaiting approval</StatusBadge>
        )}
      </Group>
      <Text size="sm" c="dimmed">
        {division.open ? "Open to every member" : "By approval"}
      </Text>
    </Row>
  );
}

function OwnSeatButton({ division }: Props) {
  const me = useMe();
  const refresh = useRefresh("/api/divisions", "/api/me");
  const leave = () => unseat(division.id, me.id);
  switch (division.seat) {
    case null:
      return (
        <ActionButton
          variant="light"
          size="xs"
          action={() => seat(division.id, me.id)}
          onSuccess={refresh}
        >
          {division.open ? "Join" : "Ask to join"}
        </ActionButton>
      );
    case "requested":
      return (
        <ActionButton size="xs" action={leave} onSuccess={refresh}>
          Withdraw
        </ActionButton>
      );
    case "member":
      return (
        <ConfirmButton
          size="xs"
          confirm={{
            question: `Leave ${division.name}?`,
            consequence: "You stop getting its pings, and lose any role that you hold in it.",
            confirmLabel: "Leave",
            action: leave,
            onSuccess: refresh,
          }}
        >
          Leave
        </ConfirmButton>
      );
  }
}
