import { Group, Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { StatusBadge } from "@/ui/StatusBadge";

export function PersonName({ person }: { person: Schema<"PersonCard"> }) {
  return (
    <>
      <Group gap="2px 8px">
        <Text fw={600}>{person.name}</Text>
        {person.suspended && <StatusBadge tone="danger">Suspended</StatusBadge>}
      </Group>
      {person.corporation && (
        <Text size="sm" c="dimmed">
          {person.corporation}
        </Text>
      )}
    </>
  );
}
