import { Bell, Fingerprint, Megaphone, Send, Webhook } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import {
  channelsQuery,
  pingOptionsQuery,
  progressQuery,
  receivedPingsQuery,
  sentPingsQuery,
} from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/pings",
    audience: "member",
    nav: { label: "My pings", icon: Bell },
    page: () => import("./InboxPage"),
    reads: ({ search }) => [receivedPingsQuery(search)],
  },
  {
    path: "/pings/new",
    audience: "pinger",
    nav: { label: "Send a ping", icon: Megaphone, group: "Fleet command" },
    page: () => import("./compose/ComposePage"),
    reads: () => [pingOptionsQuery],
  },
  {
    path: "/pings/sent",
    audience: "pinger",
    nav: { label: "Sent pings", icon: Send, group: "Fleet command" },
    page: () => import("./sent/SentPingsPage"),
    reads: ({ search }) => [sentPingsQuery(search)],
  },
  {
    path: "/pings/sent/:id",
    audience: "pinger",
    page: () => import("./sent/ProgressPage"),
    reads: ({ param }) => [progressQuery(param("id"))],
  },
  {
    path: "/pings/trace",
    audience: "pinger",
    nav: { label: "Trace a leak", icon: Fingerprint, group: "Fleet command" },
    page: () => import("./trace/TracePage"),
    reads: () => [],
  },
  {
    path: "/channels",
    audience: "leader",
    nav: { label: "Discord channels", icon: Webhook, group: "Leadership" },
    page: () => import("./channels/ChannelsPage"),
    reads: () => [channelsQuery],
  },
];
