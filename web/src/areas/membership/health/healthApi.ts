import { api, body } from "@/api/client";

export const POLL_INTERVAL = 5000;

/** The cursor pages through the held removals. */
export function fetchHealth(cursor?: string) {
  return body(api.GET("/api/admin/health", { params: { query: { cursor } } }));
}
