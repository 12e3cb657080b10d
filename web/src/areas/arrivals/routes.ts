import { PackageOpen, UserRoundX } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { charactersQuery } from "@/areas/membership/queries";
import { memberListsQuery, reservationsQuery, unregisteredQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/unregistered",
    audience: "corporation_leader",
    nav: { label: "Not registered", icon: UserRoundX, group: "Leadership" },
    page: () => import("./unregistered/UnregisteredPage"),
    reads: ({ search, filter }) => [
      memberListsQuery,
      charactersQuery,
      filter("corporation") !== undefined &&
        unregisteredQuery(Number(filter("corporation")), search),
    ],
  },
  {
    path: "/admin/move-in",
    audience: "administrator",
    nav: { label: "Move in", icon: PackageOpen, group: "Administration" },
    page: () => import("./move-in/MoveInPage"),
    reads: ({ search }) => [reservationsQuery(search)],
  },
];
