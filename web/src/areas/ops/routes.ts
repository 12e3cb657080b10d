import { CalendarDays } from "lucide-react";
import { serverNow } from "@/api/clock";
import type { PortalRoute } from "@/app/portalRoute";
import { entriesQuery } from "./calendar/entries";
import { opOptionsQuery, opQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/ops",
    audience: "member",
    nav: { label: "Calendar", icon: CalendarDays },
    page: () => import("./CalendarPage"),
    reads: ({ search, filter }) => [entriesQuery(filter("from"), serverNow(), search)],
  },
  {
    path: "/ops/new",
    audience: "op_host",
    page: () => import("./DeclarePage"),
    reads: () => [opOptionsQuery],
  },
  {
    path: "/ops/notices",
    audience: "member",
    page: () => import("./NoticesPage"),
    reads: () => [opOptionsQuery],
  },
  {
    path: "/ops/:id",
    audience: "member",
    page: () => import("./OpPage"),
    reads: ({ param }) => [opQuery(param("id"))],
  },
  {
    path: "/ops/:id/edit",
    audience: "op_host",
    page: () => import("./EditPage"),
    reads: ({ param }) => [opQuery(param("id"))],
  },
];
