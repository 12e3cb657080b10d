import { SimpleGrid, Text } from "@mantine/core";

/** A few numbers that are read at a glance, by their labels. */
export function Figures({ figures }: { figures: Record<string, string> }) {
  const entries = Object.entries(figures);
  return (
    <SimpleGrid component="dl" m={0} spacing="xs" cols={Math.min(entries.length, 4)}>
      {entries.map(([label, value]) => (
        <div key={label}>
          <Text component="dt" size="xs" c="dimmed">
            {label}
          </Text>
          <Text component="dd" size="xl" fw={650}>
            {value}
          </Text>
        </div>
      ))}
    </SimpleGrid>
  );
}
