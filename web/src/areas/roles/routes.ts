import { BadgeCheck } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { catalogueQuery, peopleQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/roles",
    audience: "leader",
    nav: { label: "Roles", icon: BadgeCheck, group: "Leadership" },
    page: () => import("./RolesPage"),
    reads: ({ search, filter }) => [catalogueQuery, peopleQuery({ search, role: filter("role") })],
  },
  {
    path: "/roles/specialties",
    audience: "leader",
    page: () => import("./SpecialtiesPage"),
    reads: () => [catalogueQuery],
  },
];
