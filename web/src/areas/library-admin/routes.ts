import { FileSpreadsheet, FolderCog, Grid3x3 } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { rightsQuery, setupQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/admin/collections",
    audience: "administrator",
    nav: { label: "Collections", icon: FolderCog, group: "Administration" },
    page: () => import("./collections/CollectionsPage"),
    reads: () => [setupQuery],
  },
  {
    path: "/admin/rights",
    audience: "administrator",
    nav: { label: "Access rights", icon: Grid3x3, group: "Administration" },
    page: () => import("./rights/RightsPage"),
    reads: ({ search, filter }) => [
      setupQuery,
      rightsQuery({ search, collection: filter("collection") }),
    ],
  },
  {
    path: "/admin/import",
    audience: "administrator",
    nav: { label: "Import and export", icon: FileSpreadsheet, group: "Administration" },
    page: () => import("./sheets/SheetsPage"),
    reads: () => [setupQuery],
  },
];
