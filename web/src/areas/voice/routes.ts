import { Headphones } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { discordSetupQuery, voiceHealthQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/discord/callback",
    audience: "member",
    page: () => import("./DiscordCallbackPage"),
    reads: () => [],
  },
  {
    path: "/admin/voice",
    audience: "administrator",
    nav: { label: "Voice", icon: Headphones, group: "Administration" },
    page: () => import("./setup/VoicePage"),
    reads: () => [voiceHealthQuery, discordSetupQuery],
  },
];
