import type { Schema } from "@/api/client";
import { routes as accounts } from "@/areas/accounts/routes";
import { routes as admin } from "@/areas/admin/routes";
import { routes as arrivals } from "@/areas/arrivals/routes";
import { routes as blues } from "@/areas/blues/routes";
import { routes as divisions } from "@/areas/divisions/routes";
import { routes as forums } from "@/areas/forums/routes";
import { routes as home } from "@/areas/home/routes";
import { routes as libraryAdmin } from "@/areas/library-admin/routes";
import { routes as library } from "@/areas/library/routes";
import { routes as membership } from "@/areas/membership/routes";
import { routes as notices } from "@/areas/notices/routes";
import { routes as ops } from "@/areas/ops/routes";
import { routes as people } from "@/areas/people/routes";
import { routes as pings } from "@/areas/pings/routes";
import { routes as relay } from "@/areas/relay/routes";
import { routes as roles } from "@/areas/roles/routes";
import { routes as security } from "@/areas/security/routes";
import { routes as services } from "@/areas/services/routes";
import { routes as voice } from "@/areas/voice/routes";
import { hasModule } from "@/session/site";
import type { PortalRoute } from "./portalRoute";

interface Area {
  routes: PortalRoute[];
  /** Without this module its pages do not exist. */
  module?: Schema<"Module">;
}

/** The first route that matches wins, and each group of the navigation keeps this order. */
const AREAS: Area[] = [
  { routes: home },
  { routes: accounts },
  { routes: security },
  { routes: admin },
  { routes: people },
  { routes: roles },
  { routes: membership, module: "alliance" },
  { routes: pings, module: "alliance" },
  { routes: ops, module: "alliance" },
  { routes: forums, module: "alliance" },
  { routes: divisions, module: "alliance" },
  { routes: relay, module: "alliance" },
  { routes: arrivals, module: "alliance" },
  { routes: blues, module: "alliance" },
  { routes: voice, module: "alliance" },
  { routes: notices },
  { routes: library, module: "library" },
  { routes: libraryAdmin, module: "library" },
  { routes: services, module: "services" },
];

export const NOT_FOUND: PortalRoute = {
  path: "*",
  audience: "anyone",
  page: () => import("./NotFoundPage"),
  reads: () => [],
};

/** The routes of this installation. */
export const ROUTES: PortalRoute[] = AREAS.flatMap(({ routes, module }) => {
  if (module && !hasModule(module)) return [];
  return module === "alliance" ? routes.map(narrowToAlliance) : routes;
});

/** Among the alliance's pages, "member" leaves out an account that has no character. */
function narrowToAlliance(route: PortalRoute): PortalRoute {
  return route.audience === "member" ? { ...route, audience: "alliance_member" } : route;
}
