import {
  focusManager,
  QueryObserver,
  type DataTag,
  type Query,
  type QueryClient,
  type QueryFunction,
  type QueryFunctionContext,
  type QueryKey,
  type QueryObserverOptions,
} from "@tanstack/react-query";
import { get, type Reply, type RouteOf } from "./reads";

/** The options of a query or a list, whatever its data. */
export interface AnyQuery {
  queryKey: QueryKey;
  /** 0 for data that must not come from the cache, as a form's first values must not. */
  gcTime?: number;
  /** Set by `readTogether`. */
  joined?: boolean;
}

export interface Preload {
  /** Resolves once there is data to show, or a failure. */
  ready: Promise<unknown>;
  release: () => void;
}

const preloaded = new WeakMap<object, AnyQuery>();

/**
 * Starts a query ahead of the page that reads it, and keeps its data until it is released. A
 * failure has no effect here: a page that does need the data asks again, and shows that outcome.
 */
export function preload(client: QueryClient, query: AnyQuery): Preload {
  const options = query as QueryObserverOptions;
  const { queryKey } = query;
  if (query.gcTime === 0) client.removeQueries({ queryKey, exact: true, type: "inactive" });

  const holder = new QueryObserver(client, { ...options, enabled: false });
  const stopHolding = holder.subscribe(() => undefined);
  const held = holder.getCurrentQuery();
  preloaded.set(held, query);

  const cached = held.state.data !== undefined && !held.state.isInvalidated;
  const once = { ...options, retry: false };
  const load = () => {
    const loading =
      "initialPageParam" in query
        ? client.infiniteQuery(once as Parameters<QueryClient["infiniteQuery"]>[0])
        : client.query(once);
    return loading.catch(() => undefined);
  };
  const settled = load();
  const stopWatching = focusManager.subscribe((focused) => {
    if (focused && query.joined && held.isActive()) load();
  });

  return {
    ready: cached ? Promise.resolve() : settled,
    release() {
      preloaded.delete(held);
      stopWatching();
      stopHolding();
    },
  };
}

/** Whether the query was loaded for the page on screen, and no change has been made since. */
export function isPreloaded(query: Pick<Query, "state">): boolean {
  return preloaded.has(query) && query.state.status === "success" && !query.state.isInvalidated;
}

/** On a return to the browser's tab, `preload` reloads such queries itself, by their one request. */
export function isJoined(query: object): boolean {
  return preloaded.get(query)?.joined ?? false;
}

type Parts<Joined> = {
  [Name in keyof Joined]: {
    queryKey: DataTag<QueryKey, NonNullable<Joined[Name]>, Error>;
    queryFn?: QueryFunction;
  };
};

/**
 * Preloads several queries by one request, to a route that joins the replies of theirs. Where it
 * leaves a part out, a section that shows that part asks its own route.
 */
export function readTogether<Route extends RouteOf>(
  route: Route,
  parts: Parts<Reply<Route>>,
): AnyQuery[] {
  let reply: Promise<Reply<Route>> | undefined;
  return (Object.keys(parts) as (keyof Reply<Route>)[]).map((name) => ({
    queryKey: parts[name].queryKey,
    gcTime: 0,
    joined: true,
    async queryFn(context: QueryFunctionContext) {
      reply ??= get(route).finally(() => (reply = undefined));
      const part = (await reply)[name];
      if (part !== null) return part;
      const shown = context.client
        .getQueryCache()
        .find({ queryKey: context.queryKey, type: "active" });
      if (shown) return parts[name].queryFn?.(context);
      throw new Error(`The reply of ${route} has no ${String(name)}.`);
    },
  }));
}
