import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import { api, body, type Schema } from "@/api/client";
import type { FetchPage } from "@/api/paging";
import { addDays, DAYS_IN_VIEW, firstOpenDay, isDay } from "./days";

/** An op, or else a reinforcement timer. */
export interface Entry {
  id: string;
  at: string;
  title: string;
  op?: Schema<"Op">;
}

/**
 * The weeks that begin on the day `from`, or else now. It has two days to spare at each end, and so
 * covers them in any zone. That lets it start before the account's zone is known.
 */
export function entriesQuery(from: string | undefined, now: number, search: string) {
  const first = from && isDay(from) ? from : firstOpenDay(now, "UTC");
  const span = {
    from: `${addDays(first, -2)}T00:00:00Z`,
    until: `${addDays(first, DAYS_IN_VIEW + 2)}T00:00:00Z`,
  };
  const page = (cursor?: string) => ({ params: { query: { ...span, search, cursor } } });
  return queryOptions({
    queryKey: ["/api/ops", span, search],
    async queryFn(): Promise<Entry[]> {
      const [ops, timers] = await Promise.all([
        allPages((cursor) => body(api.GET("/api/ops", page(cursor)))),
        // Empty for those who may see none.
        allPages((cursor) => body(api.GET("/api/timers", page(cursor)))),
      ]);
      return [...ops.map(entryOf), ...timers];
    },
    placeholderData: keepPreviousData,
    refetchInterval: 60_000,
  });
}

function entryOf(op: Schema<"Op">): Entry {
  return { id: op.id, at: op.details.starts_at, title: op.details.title, op };
}

/** Two lists can be merged by time only when both are whole. */
async function allPages<Item>(fetchPage: FetchPage<Item>, cursor?: string): Promise<Item[]> {
  const { items, next } = await fetchPage(cursor);
  return next ? [...items, ...(await allPages(fetchPage, next))] : items;
}
