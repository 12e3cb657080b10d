import { Group, Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { StatusBadge } from "@/ui/StatusBadge";
import { Day } from "@/ui/Time";

/** A role that someone holds, where it came from, and what it waits for. */
export function HeldRole({ held }: { held: Schema<"HeldRole"> }) {
  const { name, granted_by, since, waiting, missing } = held;
  return (
    <div>
      <Group gap="2px 8px">
        <Text size="sm" fw={600}>
          {name}
        </Text>
        {waiting && <StatusBadge tone="warning">Waiting</StatusBadge>}
      </Group>
      <Text size="xs" c="dimmed">
        {granted_by ? `Granted by ${granted_by}` : "From the game"} · <Day at={since} />
      </Text>
      {waiting && (
        <Text size="xs" c="dimmed">
          {missing.length > 0
            ? "No powers until the CEO's grant is complete."
            : "No powers without a valid character in its corporation and, for a CEO, the full grant."}
        </Text>
      )}
    </div>
  );
}
