import { Flag } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { divisionsQuery, seatsQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/divisions",
    audience: "member",
    nav: { label: "Divisions", icon: Flag },
    page: () => import("./DivisionsPage"),
    reads: () => [divisionsQuery],
  },
  {
    path: "/divisions/:id",
    audience: "leader",
    page: () => import("./DivisionPage"),
    reads: ({ param, search }) => [
      divisionsQuery,
      seatsQuery(param("id"), "requested", search),
      seatsQuery(param("id"), "member", search),
    ],
  },
];
