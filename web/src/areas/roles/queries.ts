import { read, readList, type Filters } from "@/api/reads";

export const ownRolesQuery = read("/api/me/roles");

export const catalogueQuery = read("/api/roles");

export function peopleQuery(query: Filters<"/api/people">) {
  return readList("/api/people", { query });
}
