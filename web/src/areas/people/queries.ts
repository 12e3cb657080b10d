import { read } from "@/api/reads";

export const accountRolesQuery = read("/api/admin/account-roles");

export function personQuery(id: string) {
  return read("/api/admin/people/{id}", { path: { id } });
}
