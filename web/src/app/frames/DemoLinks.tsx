import { Anchor, Group } from "@mantine/core";
import { hasModule, SITE } from "@/session/site";

/** The demo's own pages are outside the portal, hence plain anchors. */
export function DemoLinks() {
  const hasGame = hasModule("alliance");
  if (SITE.stage !== "demo") return null;
  return (
    <Group component="nav" aria-label="Demo" gap="sm" fz="xs" c="dimmed" justify="center">
      Demo:
      <Anchor href="/demo">Logins</Anchor>
      <Anchor href="/demo/inbox">Inbox</Anchor>
      {hasGame && <Anchor href="/demo/game">Game</Anchor>}
    </Group>
  );
}
