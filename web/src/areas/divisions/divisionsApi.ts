import { queryOptions } from "@tanstack/react-query";
import { api, body } from "@/api/client";

export const divisionsQuery = queryOptions({
  queryKey: ["divisions"],
  queryFn: () => body(api.GET("/api/divisions")),
});

const SEAT = "/api/divisions/{division}/members/{account}";

/** Joins, asks to join, or approves. */
export function seat(division: string, account: string) {
  return api.PUT(SEAT, { params: { path: { division, account } } });
}

/** Leaves, withdraws, refuses or removes. */
export function unseat(division: string, account: string) {
  return api.DELETE(SEAT, { params: { path: { division, account } } });
}
