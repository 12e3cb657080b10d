import { Handshake } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { charactersQuery } from "@/areas/membership/queries";
import { blueQueueQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/blues",
    audience: "standings_manager",
    nav: { label: "Blue requests", icon: Handshake, group: "Leadership" },
    page: () => import("./QueuePage"),
    reads: ({ search, filter }) => [
      blueQueueQuery(),
      blueQueueQuery({ show: filter("show"), search }),
      charactersQuery,
    ],
  },
];
