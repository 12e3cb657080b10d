import { Activity, ScrollText, ShieldCheck, UserRound, Users, type LucideIcon } from "lucide-react";
import { lazy, type ComponentType } from "react";
import type { Schema } from "@/api/client";
import type { Audience } from "@/session/me";
import { useSite } from "@/session/site";

export interface PortalRoute {
  /** May hold parameters, as in `/ops/:id`. */
  path: string;
  audience: Audience;
  /** Without this module the page does not exist. */
  module?: Schema<"Module">;
  /** Lists the page in the navigation, in the order of this table. */
  nav?: { label: string; icon: LucideIcon; group?: "Administration" };
  page: ComponentType;
}

// Mails link to these paths, so they must not change.
const ROUTES: PortalRoute[] = [
  { path: "/login", audience: "anyone", page: lazy(() => import("@/areas/accounts/LoginPage")) },
  {
    path: "/register",
    audience: "anyone",
    page: lazy(() => import("@/areas/accounts/registration/RegisterPage")),
  },
  { path: "/verify", audience: "anyone", page: lazy(() => import("@/areas/accounts/VerifyPage")) },
  {
    path: "/eve/callback",
    audience: "anyone",
    module: "alliance",
    page: lazy(() => import("@/areas/membership/eve/EveCallbackPage")),
  },
  { path: "/", audience: "logged_in", page: lazy(() => import("./HomePage")) },
  {
    path: "/account",
    audience: "logged_in",
    nav: { label: "Account Manager", icon: UserRound },
    page: lazy(() => import("@/areas/accounts/manager/AccountPage")),
  },
  {
    path: "/admin/members",
    audience: "administrator",
    nav: { label: "Members", icon: Users, group: "Administration" },
    page: lazy(() => import("@/areas/admin/MembersPage")),
  },
  {
    path: "/admin/membership",
    audience: "administrator",
    module: "alliance",
    nav: { label: "Membership", icon: ShieldCheck, group: "Administration" },
    page: lazy(() => import("@/areas/membership/settings/MembershipPage")),
  },
  {
    path: "/admin/health",
    audience: "administrator",
    module: "alliance",
    nav: { label: "Health", icon: Activity, group: "Administration" },
    page: lazy(() => import("@/areas/membership/health/HealthPage")),
  },
  {
    path: "/admin/audit",
    audience: "administrator",
    nav: { label: "Audit log", icon: ScrollText, group: "Administration" },
    page: lazy(() => import("@/areas/admin/AuditPage")),
  },
];

export const NOT_FOUND: PortalRoute = {
  path: "*",
  audience: "anyone",
  page: lazy(() => import("./NotFoundPage")),
};

/** The routes of this installation. */
export function useRoutes(): PortalRoute[] {
  const { modules } = useSite();
  return ROUTES.filter((route) => !route.module || modules.includes(route.module));
}
