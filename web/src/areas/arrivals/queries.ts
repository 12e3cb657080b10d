import { read, readList } from "@/api/reads";

export const memberListsQuery = read("/api/member-lists");

export function unregisteredQuery(corporation: number, search: string) {
  return readList("/api/member-lists/{corporation}/unregistered", {
    path: { corporation },
    query: { search },
  });
}

export function reservationsQuery(search: string) {
  return readList("/api/admin/reservations", { query: { search } });
}
