import { queryOptions } from "@tanstack/react-query";
import { api, body, type Schema } from "@/api/client";
import { ApiError } from "@/api/problem";
import { listQuery, read, readList } from "@/api/reads";
import type { ItemKey } from "./places";

export const collectionsQuery = read("/api/collections");

export function librarySearchQuery(search: string) {
  return read("/api/library-search", { query: { search } });
}

export function filesQuery(collection: string, search: string) {
  return readList("/api/collections/{collection}/files", {
    path: { collection },
    query: { search },
  });
}

export function pagesQuery(collection: string, search: string) {
  return readList("/api/collections/{collection}/pages", {
    path: { collection },
    query: { search },
  });
}

export function pageQuery(path: ItemKey) {
  return read("/api/collections/{collection}/pages/{id}", { path });
}

const UNSAVED_PAGE: Schema<"LibraryPage"> = { published: null, draft: null, version: 0 };

/** The page as it is when `use` begins: never from a cache, and never reloaded meanwhile. */
export function editablePageQuery(path: ItemKey, use: "editing" | "comparing") {
  return queryOptions({
    queryKey: ["/api/collections/{collection}/pages/{id}", path, use],
    queryFn: () =>
      body(api.GET("/api/collections/{collection}/pages/{id}", { params: { path } })).catch(
        (error) => {
          if (error instanceof ApiError && error.status === 404) return UNSAVED_PAGE;
          throw error;
        },
      ),
    gcTime: 0,
    staleTime: "static",
  });
}

export function revisionsQuery(path: ItemKey) {
  return readList("/api/collections/{collection}/pages/{id}/revisions", { path });
}

export function revisionQuery(page: ItemKey, number: number) {
  return read("/api/collections/{collection}/pages/{id}/revisions/{number}", {
    path: { ...page, number },
  });
}

/** Each page also tells what the collection's test is. */
export function runsQuery(collection: string, search = "") {
  const list = listQuery(
    ["/api/collections/{collection}/runs", collection, search],
    async (cursor) => {
      const params = { path: { collection }, query: { search, cursor } };
      const { runs, ...test } = await body(
        api.GET("/api/collections/{collection}/runs", { params }),
      );
      return { ...test, ...runs };
    },
  );
  const followed: typeof list = {
    ...list,
    refetchInterval: ({ state }) => followInterval(state.data?.pages.flatMap(({ items }) => items)),
  };
  return followed;
}

export function runQuery(path: ItemKey) {
  return queryOptions({
    ...read("/api/collections/{collection}/runs/{id}", { path }),
    refetchInterval: ({ state }) => followInterval([state.data]),
  });
}

/** How often to ask again about these runs, if at all. */
function followInterval(runs: (Schema<"TestRun"> | undefined)[] = []): number | false {
  return runs.some((run) => run?.status.state === "running") && 3000;
}
