import type { PortalRoute } from "@/app/portalRoute";
import { accountRolesQuery, personQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/admin/people/:id",
    audience: "administrator",
    page: () => import("./person/PersonPage"),
    reads: ({ param }) => [personQuery(param("id")), accountRolesQuery],
  },
];
