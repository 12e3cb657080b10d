import { KeyRound, MailWarning, ScrollText, Users } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { accountRolesQuery } from "@/areas/people/queries";
import {
  auditQuery,
  deadLettersQuery,
  membersQuery,
  providersQuery,
  safeguardsQuery,
} from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/admin/members",
    audience: "administrator",
    nav: { label: "Members", icon: Users, group: "Administration" },
    page: () => import("./MembersPage"),
    reads: ({ search, filter }) => [
      membersQuery({ search, status: filter("status") }),
      // The form that adds a person can then open at once.
      accountRolesQuery,
    ],
  },
  {
    path: "/admin/login",
    audience: "administrator",
    nav: { label: "Login settings", icon: KeyRound, group: "Administration" },
    page: () => import("./login/LoginSettingsPage"),
    reads: () => [safeguardsQuery, providersQuery, accountRolesQuery],
  },
  {
    path: "/admin/login/providers/:id",
    audience: "administrator",
    page: () => import("./login/ProviderPage"),
    reads: () => [providersQuery, accountRolesQuery],
  },
  {
    path: "/admin/audit",
    audience: "administrator",
    nav: { label: "Audit log", icon: ScrollText, group: "Administration" },
    page: () => import("./AuditPage"),
    reads: ({ search, filter }) => [
      auditQuery({ account: filter("account"), search }),
      filter("account") !== undefined && auditQuery({ account: filter("account"), search: "" }),
    ],
  },
  {
    path: "/admin/dead-letters",
    audience: "administrator",
    nav: { label: "Failed jobs", icon: MailWarning, group: "Administration" },
    page: () => import("./dead-letters/DeadLettersPage"),
    reads: () => [deadLettersQuery],
  },
];
