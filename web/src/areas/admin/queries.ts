import { queryOptions } from "@tanstack/react-query";
import { read, readList, type Filters } from "@/api/reads";

export function membersQuery(query: Filters<"/api/admin/members">) {
  return readList("/api/admin/members", { query });
}

export function auditQuery(query: Filters<"/api/admin/events">) {
  return readList("/api/admin/events", { query });
}

// The form reads it once, and must not start from an old copy.
export const safeguardsQuery = queryOptions({ ...read("/api/admin/security"), gcTime: 0 });

export const providersQuery = read("/api/admin/sso");

export const deadLettersQuery = read("/api/admin/dead-letters");
