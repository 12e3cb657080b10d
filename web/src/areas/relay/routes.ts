import { Radar, Siren } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { coverageQuery, notificationsQuery, relaySetupQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/notifications",
    audience: "corporation_leader",
    nav: { label: "Notifications", icon: Radar, group: "Leadership" },
    page: () => import("./LogPage"),
    reads: ({ search, filter }) => [
      coverageQuery,
      notificationsQuery({
        search,
        topic: filter("topic"),
        corporation: Number(filter("corporation")) || undefined,
      }),
    ],
  },
  {
    path: "/admin/relay",
    audience: "administrator",
    nav: { label: "Alert rules", icon: Siren, group: "Administration" },
    page: () => import("./rules/RulesPage"),
    reads: () => [relaySetupQuery],
  },
];
