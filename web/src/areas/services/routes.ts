import { Blocks, ClipboardCheck, ReceiptText, UserCog, UserSearch } from "lucide-react";
import type { AnyQuery } from "@/api/preload";
import type { Address } from "@/app/address";
import type { PortalRoute } from "@/app/portalRoute";
import {
  allServicesQuery,
  apiDocumentQuery,
  callsQuery,
  consentQuery,
  editableTermsQuery,
  operatorsQuery,
  ownServicesQuery,
  reviewQueueQuery,
  serviceQuery,
  serviceUsersQuery,
  statementQuery,
  submissionsQuery,
  teamQuery,
  termsQuery,
} from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/services",
    audience: "member",
    nav: { label: "Services", icon: Blocks },
    page: () => import("./list/ServicesPage"),
    // Only staff have a search field here.
    reads: ({ search }) => [ownServicesQuery, search !== "" && allServicesQuery(search)],
  },
  {
    path: "/services/new",
    audience: "member",
    page: () => import("./list/CreatePage"),
    reads: () => [],
  },
  {
    path: "/services/:id/:tab?",
    audience: "member",
    page: () => import("./ServicePage"),
    reads: (address) => [serviceQuery(address.param("id")), ...readsOfTab(address)],
  },
  {
    path: "/staff/reviews",
    audience: "staff",
    nav: { label: "Reviews", icon: ClipboardCheck, group: "Staff" },
    page: () => import("./staff/QueuePage"),
    reads: ({ search }) => [reviewQueueQuery(search)],
  },
  {
    path: "/staff/reviews/:id",
    audience: "staff",
    page: () => import("./staff/ReviewPage"),
    reads: ({ param }) => [submissionsQuery(param("id")), termsQuery],
  },
  {
    path: "/staff/service-users",
    audience: "staff",
    nav: { label: "User lookup", icon: UserSearch, group: "Staff" },
    page: () => import("./staff/LookupPage"),
    reads: ({ search }) => [search !== "" && serviceUsersQuery(search)],
  },
  {
    path: "/staff/operators",
    audience: "staff",
    nav: { label: "Operators", icon: UserCog, group: "Staff" },
    page: () => import("./staff/OperatorsPage"),
    reads: ({ search }) => [operatorsQuery(search)],
  },
  {
    path: "/admin/service-terms",
    audience: "administrator",
    nav: { label: "Service terms", icon: ReceiptText, group: "Administration" },
    page: () => import("./staff/TermsPage"),
    reads: () => [editableTermsQuery],
  },
  {
    path: "/connect",
    audience: "member",
    frame: "card",
    page: () => import("./users/ConsentPage"),
    reads: () => [consentQuery(location.search)],
  },
  {
    path: "/api-reference",
    audience: "anyone",
    frame: "wide",
    page: () => import("./reference/ReferencePage"),
    reads: () => [apiDocumentQuery],
  },
];

function readsOfTab({ param, filter }: Address): AnyQuery[] {
  const id = param("id");
  switch (param("tab")) {
    case "":
      return [submissionsQuery(id), statementQuery(id)];
    case "review":
      return [submissionsQuery(id), termsQuery];
    case "team":
      return [teamQuery(id)];
    case "billing":
      return [statementQuery(id), statementQuery(id, filter("month"))];
    case "calls":
      return [
        callsQuery(id, {
          environment: filter("environment"),
          direction: filter("direction"),
          state: filter("state"),
          status: Number(filter("status")) || undefined,
          user: filter("user"),
        }),
      ];
    default:
      return [];
  }
}
