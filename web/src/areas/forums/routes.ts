import { LayoutList, MessagesSquare } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import {
  boardQuery,
  forumQuery,
  forumSetupQuery,
  hasWord,
  postNumberOf,
  postSearchQuery,
  subscriptionsQuery,
  threadQuery,
} from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/forum",
    audience: "member",
    nav: { label: "Forum", icon: MessagesSquare },
    page: () => import("./ForumPage"),
    reads: () => [forumQuery],
  },
  {
    path: "/forum/search",
    audience: "member",
    page: () => import("./SearchPage"),
    reads: ({ search, filter }) => [
      forumQuery,
      hasWord(search) && postSearchQuery(search, filter("board")),
    ],
  },
  {
    path: "/forum/subscriptions",
    audience: "member",
    page: () => import("./SubscriptionsPage"),
    reads: ({ search }) => [subscriptionsQuery(search)],
  },
  {
    path: "/forum/boards/:id",
    audience: "member",
    page: () => import("./BoardPage"),
    reads: ({ param }) => [boardQuery(param("id"))],
  },
  {
    path: "/forum/boards/:id/new",
    audience: "member",
    page: () => import("./NewThreadPage"),
    reads: ({ param }) => [boardQuery(param("id"))],
  },
  {
    path: "/forum/threads/:id",
    audience: "member",
    page: () => import("./ThreadPage"),
    reads: ({ param, filter }) => [threadQuery(param("id"), postNumberOf(filter("post")))],
  },
  {
    path: "/admin/forum",
    audience: "administrator",
    nav: { label: "Forum boards", icon: LayoutList, group: "Administration" },
    page: () => import("./setup/SetupPage"),
    reads: () => [forumSetupQuery],
  },
];
