import { Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { useSite } from "@/session/site";

interface Props {
  title: string;
  lead?: ReactNode;
  children: ReactNode;
}

export function Page({ title, lead, children }: Props) {
  useDocumentTitle(`${title} · ${useSite().name}`);
  return (
    <Stack gap="lg">
      <div>
        <Title order={1}>{title}</Title>
        {lead && (
          <Text c="dimmed" mt={4}>
            {lead}
          </Text>
        )}
      </div>
      {children}
    </Stack>
  );
}
