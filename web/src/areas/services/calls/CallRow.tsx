import { Anchor, Group, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { countOf } from "@/ui/numberFormats";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";
import { useUrlParam } from "@/ui/useUrlParam";
import { Verbatim } from "@/ui/Verbatim";
import { ENVIRONMENTS, NOBODY } from "../labels";
import { describeReply } from "./describeReply";

export const CALL_STATES = { pending: "Pending", succeeded: "Succeeded", failed: "Failed" };
const TONES = { pending: "warning", succeeded: "success", failed: "danger" } as const;

export function CallRow({ call }: { call: Schema<"ServiceCall"> }) {
  const { id, service, at, topic, state, attempts, next_attempt_at, user } = call;
  const refresh = useRefresh("/api/services/{id}/calls");
  const redeliver = topic && (
    <ActionButton
      size="xs"
      action={() =>
        api.POST("/api/services/{id}/calls/{call}/redelivery", {
          params: { path: { id: service, call: id } },
        })
      }
      onSuccess={refresh}
      successText="Queued."
    >
      Send again
    </ActionButton>
  );
  return (
    <Row aside={redeliver}>
      <Group gap="xs">
        <Text size="sm" fw={600}>
          {topic ? `${topic} to the Service` : "From the Service"}
        </Text>
        <StatusBadge tone={TONES[state]}>{CALL_STATES[state]}</StatusBadge>
      </Group>
      <Verbatim>{call.endpoint}</Verbatim>
      <Text size="sm">
        {attempts > 0 ? describeReply(call) : "Not tried yet"}
        {topic && attempts > 0 && ` · ${countOf(attempts, "attempt")}`}
        {next_attempt_at && (
          <>
            {" · Next at "}
            <Time at={next_attempt_at} />
          </>
        )}
      </Text>
      <Text size="xs" c="dimmed">
        <Time at={at} /> · {ENVIRONMENTS[call.environment]}
        {user && <> · {user === NOBODY ? "A test" : <UserFilter user={user} />}</>}
      </Text>
    </Row>
  );
}

function UserFilter({ user }: { user: string }) {
  const [, filter] = useUrlParam("user");
  return (
    <Anchor component="button" ta="left" title="Show only this user" onClick={() => filter(user)}>
      User {user}
    </Anchor>
  );
}
