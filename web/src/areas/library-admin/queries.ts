import { read, readList, type Filters } from "@/api/reads";

export const setupQuery = read("/api/admin/collections");

export function rightsQuery(query: Filters<"/api/admin/rights">) {
  return readList("/api/admin/rights", { query });
}
