import { Activity, ShieldCheck } from "lucide-react";
import { readTogether } from "@/api/preload";
import type { PortalRoute } from "@/app/portalRoute";
import { deadLettersQuery } from "@/areas/admin/queries";
import { ownBluesQuery } from "@/areas/blues/queries";
import { coverageQuery } from "@/areas/relay/queries";
import { voiceHealthQuery } from "@/areas/voice/queries";
import { healthQuery, settingsQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/eve/callback",
    audience: "anyone",
    page: () => import("./eve/EveCallbackPage"),
    reads: () => [],
  },
  {
    path: "/admin/membership",
    audience: "administrator",
    nav: { label: "Membership", icon: ShieldCheck, group: "Administration" },
    page: () => import("./settings/MembershipPage"),
    reads: () => [settingsQuery, ownBluesQuery],
  },
  {
    path: "/admin/health",
    audience: "administrator",
    nav: { label: "Health", icon: Activity, group: "Administration" },
    page: () => import("./health/HealthPage"),
    reads: () =>
      readTogether("/api/admin/overview", {
        health: healthQuery,
        voice: voiceHealthQuery,
        relay_coverage: coverageQuery,
        dead_letters: deadLettersQuery,
      }),
  },
];
