import { Badge } from "@mantine/core";
import { TONE_COLORS, type Tone } from "./tone";

export function StatusBadge({ tone, children }: { tone: Tone; children: string }) {
  return (
    <Badge
      variant="light"
      color={TONE_COLORS[tone]}
      radius="sm"
      size="lg"
      h={22}
      px={8}
      fz="xs"
      fw={600}
      tt="none"
      lts={0}
    >
      {children}
    </Badge>
  );
}
