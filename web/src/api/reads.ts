import { infiniteQueryOptions, queryOptions, type QueryKey } from "@tanstack/react-query";
import { api, body } from "./client";
import { fillPage, type ListPage } from "./paging";
import type { paths } from "./schema";

declare module "@tanstack/react-query" {
  interface Register {
    /** A key begins with the route that is read, so a change can name the routes it affects. */
    queryKey: readonly [route: keyof paths, ...unknown[]];
  }
}

interface Returns<Body> {
  get: { responses: { 200: { content: { "application/json": Body } } } };
}

/** The routes whose GET gives such a body. */
export type RouteOf<Body = unknown> = {
  [Route in keyof paths]: paths[Route] extends Returns<Body> ? Route : never;
}[keyof paths];

export type Reply<Route extends RouteOf> = paths[Route] extends Returns<infer Body> ? Body : never;

type Params<Route extends RouteOf> = paths[Route]["get"]["parameters"];

/** The parameters may be left out where the route requires none. */
type Arguments<Route extends RouteOf> =
  Record<string, never> extends Params<Route> ? [params?: Params<Route>] : [params: Params<Route>];

/** The filters that a list's route takes. */
export type Filters<Route extends RouteOf> = Omit<NonNullable<Params<Route>["query"]>, "cursor">;

/** The client's own types cannot follow a route that is generic, so the callers here check it. */
export function get<Route extends RouteOf>(route: Route, params?: object): Promise<Reply<Route>> {
  const send = api.GET as (route: string, init: object) => Promise<{ data?: Reply<Route> }>;
  return body(send(route, { params }));
}

/** The query of a route's reply. */
export function read<Route extends RouteOf>(route: Route, ...[params]: Arguments<Route>) {
  const queryKey: QueryKey = [route, params];
  return queryOptions({ queryKey, queryFn: () => get(route, params) });
}

/** The query of a route that gives a list page by page. */
export function readList<Route extends RouteOf<ListPage<unknown>>>(
  route: Route,
  ...[params]: Arguments<Route>
) {
  return listQuery([route, params], async (cursor) => {
    const query = { ...params?.query, cursor };
    return (await get(route, { ...params, query })) as Extract<Reply<Route>, ListPage<unknown>>;
  });
}

/**
 * The query of any paged list. Its data is the first page, with the items of all that are loaded.
 * The key must hold every filter that `fetchPage` uses.
 */
export function listQuery<Page extends ListPage<unknown>>(
  queryKey: QueryKey,
  fetchPage: (cursor?: string) => Promise<Page>,
) {
  return infiniteQueryOptions({
    queryKey,
    queryFn: ({ pageParam }) => fillPage(fetchPage, pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => ({ ...pages[0], items: pages.flatMap((page) => page.items) }) as Page,
  });
}

export type ListQuery<Page extends ListPage<unknown>> = ReturnType<typeof listQuery<Page>>;

/** For a list whose first page has just come as a part of another reply. */
export function startingWith<Page extends ListPage<unknown>>(
  firstPage: Page,
  list: ListQuery<Page>,
): ListQuery<Page> {
  const initialData = { pages: [firstPage], pageParams: [undefined] };
  return { ...list, initialData, staleTime: 5000 };
}
