import { ActionIcon } from "@mantine/core";
import { Megaphone } from "lucide-react";
import { Link } from "wouter";
import { isIn, useMe } from "@/session/me";
import { hasModule } from "@/session/site";

/** On a phone the navigation is behind a menu, which would cost an FC one more tap. */
export function PingShortcut() {
  const me = useMe();
  if (!hasModule("alliance") || !isIn("pinger", me)) return null;
  return (
    <ActionIcon
      component={Link}
      href="/pings/new"
      hiddenFrom="sm"
      size="lg"
      aria-label="Send a ping"
    >
      <Megaphone size={18} />
    </ActionIcon>
  );
}
