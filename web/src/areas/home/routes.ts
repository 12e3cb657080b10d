import { House } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { homeQuery } from "./queries";
import { hasPutSetupAway } from "./setup/display";

export const routes: PortalRoute[] = [
  {
    path: "/",
    audience: "logged_in",
    nav: { label: "Home", icon: House },
    page: () => import("./HomePage"),
    reads: () => [homeQuery(!hasPutSetupAway())],
  },
];
