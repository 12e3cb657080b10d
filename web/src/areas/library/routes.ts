import { LibraryBig } from "lucide-react";
import type { Address } from "@/app/address";
import type { PortalRoute } from "@/app/portalRoute";
import type { ItemKey } from "./places";
import {
  collectionsQuery,
  editablePageQuery,
  filesQuery,
  librarySearchQuery,
  pageQuery,
  pagesQuery,
  revisionQuery,
  revisionsQuery,
  runQuery,
  runsQuery,
} from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/library",
    audience: "member",
    nav: { label: "Library", icon: LibraryBig },
    page: () => import("./LibraryPage"),
    reads: ({ search }) => [collectionsQuery, search !== "" && librarySearchQuery(search)],
  },
  {
    path: "/library/:collection",
    audience: "member",
    page: () => import("./CollectionPage"),
    reads: ({ param, search }) => [
      collectionsQuery,
      pagesQuery(param("collection"), search),
      filesQuery(param("collection"), search),
    ],
  },
  {
    path: "/library/:collection/pages/:id",
    audience: "member",
    page: () => import("./pages/ReadPage"),
    reads: (address) => [collectionsQuery, pageQuery(itemAt(address))],
  },
  {
    path: "/library/:collection/pages/:id/edit",
    audience: "internal",
    page: () => import("./pages/editor/EditPage"),
    reads: (address) => [collectionsQuery, editablePageQuery(itemAt(address), "editing")],
  },
  {
    path: "/library/:collection/pages/:id/history",
    audience: "internal",
    page: () => import("./pages/history/HistoryPage"),
    reads: (address) => [
      collectionsQuery,
      pageQuery(itemAt(address)),
      revisionsQuery(itemAt(address)),
    ],
  },
  {
    path: "/library/:collection/pages/:id/history/:number",
    audience: "internal",
    page: () => import("./pages/history/RevisionPage"),
    reads: (address) => [
      collectionsQuery,
      pageQuery(itemAt(address)),
      revisionQuery(itemAt(address), Number(address.param("number"))),
    ],
  },
  {
    path: "/library/:collection/test",
    audience: "member",
    page: () => import("./container-test/TestPage"),
    reads: ({ param, search }) => [
      collectionsQuery,
      runsQuery(param("collection")),
      runsQuery(param("collection"), search),
    ],
  },
  {
    path: "/library/:collection/test/:id",
    audience: "member",
    page: () => import("./container-test/RunPage"),
    reads: (address) => [collectionsQuery, runQuery(itemAt(address))],
  },
];

function itemAt({ param }: Address): ItemKey {
  return { collection: param("collection"), id: param("id") };
}
