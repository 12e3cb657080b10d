import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link, useRoute } from "wouter";
import { isIn, useMe } from "@/session/me";
import { useHasModule } from "@/session/site";
import { Notice } from "@/ui/Notice";
import { settingsQuery } from "./settingsQuery";

const SETTINGS_PATH = "/admin/membership";

/** Tells the administrators of a new installation what to do first. */
export function AlliancePrompt() {
  const me = useMe();
  const enabled = useHasModule("alliance") && isIn("administrator", me);
  const admission = useQuery({ ...settingsQuery, enabled, staleTime: Infinity }).data?.admission;
  const [atSettings] = useRoute(SETTINGS_PATH);
  if (!enabled || !admission || admission.alliance || admission.corporations.length > 0)
    return null;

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
