import { Button } from "@mantine/core";
import { Link, useRoute } from "wouter";
import { useMe } from "@/session/me";
import { Notice } from "@/ui/Notice";

const SETTINGS_PATH = "/admin/membership";

/** Tells the administrators of a new installation what to do first. */
export function AlliancePrompt() {
  const { needs_alliance } = useMe();
  const [atSettings] = useRoute(SETTINGS_PATH);
  if (!needs_alliance) return null;

  const link = !atSettings && (
    <Button component={Link} href={SETTINGS_PATH}>
      Set the alliance
    </Button>
  );
  return (
    <Notice tone="warning" title="No alliance is set" action={link}>
      Nobody can register until you say whose pilots belong.
    </Notice>
  );
}
