import { Box, Group, Text, Title } from "@mantine/core";
import { useId, type ReactNode } from "react";
import { Panel } from "./Panel";

interface Props {
  title: string;
  lead?: ReactNode;
  /** Stands opposite the title. */
  aside?: ReactNode;
  children?: ReactNode;
}

export function Section({ title, lead, aside, children }: Props) {
  const titleId = useId();
  return (
    <Panel labelledBy={titleId}>
      <Group justify="space-between" align="flex-start" gap="sm">
        <Box flex="1 1 12rem">
          <Title order={2} id={titleId}>
            {title}
          </Title>
          {lead && (
            <Text size="sm" c="dimmed" mt={2}>
              {lead}
            </Text>
          )}
        </Box>
        {aside}
      </Group>
      {children}
    </Panel>
  );
}
