import { Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";

interface Props {
  ping: { sent_at: string; siege: boolean };
  children: ReactNode;
}

export function PingHeading({ ping, children }: Props) {
  return (
    <Group gap="2px 8px">
      <Text size="sm" fw={600}>
        {children}
      </Text>
      {ping.siege && <StatusBadge tone="danger">Siege alert</StatusBadge>}
      <Text size="xs" c="dimmed">
        <Time at={ping.sent_at} withGameTime />
      </Text>
    </Group>
  );
}
