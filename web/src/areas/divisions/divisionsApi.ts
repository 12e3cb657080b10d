import { api } from "@/api/client";

const SEAT = "/api/divisions/{division}/members/{account}";

/** Joins, asks to join, or approves. */
export function seat(division: string, account: string) {
  return api.PUT(SEAT, { params: { path: { division, account } } });
}

/** Leaves, withdraws, refuses or removes. */
export function unseat(division: string, account: string) {
  return api.DELETE(SEAT, { params: { path: { division, account } } });
}
