import { queryOptions } from "@tanstack/react-query";
import { read, readList, type Filters } from "@/api/reads";

/** Polls of one corporation are a minute apart at the least. */
const POLL_INTERVAL = 30_000;

export const coverageQuery = queryOptions({
  ...read("/api/relay-coverage"),
  refetchInterval: POLL_INTERVAL,
});

/** Without a corporation, an administrator gets those of all, and anyone else their first one's. */
export function notificationsQuery(filters: Filters<"/api/notifications">) {
  const query = { ...filters, first_corporation: filters.corporation === undefined };
  return { ...readList("/api/notifications", { query }), refetchInterval: POLL_INTERVAL };
}

export const lookoutsQuery = read("/api/me/lookouts");

export const relaySetupQuery = read("/api/admin/relay");
