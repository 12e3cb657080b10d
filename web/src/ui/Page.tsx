import { Box, Group, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { SITE } from "@/session/site";
import { Trail, type Place } from "./Trail";

interface Props {
  title: string;
  lead?: ReactNode;
  /** The pages above this one, from the top. */
  trail?: Place[];
  /** Stand opposite the title, or below where there is no room. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, lead, trail, actions, children }: Props) {
  useDocumentTitle(`${title} · ${SITE.name}`);
  return (
    <Stack gap="lg">
      <Group align="flex-end" gap="sm">
        <Box flex="1 1 18rem">
          {trail && <Trail places={trail} />}
          <Title order={1}>{title}</Title>
          {lead && (
            <Text c="dimmed" mt={4}>
              {lead}
            </Text>
          )}
        </Box>
        {actions && (
          <Group gap="xs" align="flex-start">
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Stack>
  );
}
