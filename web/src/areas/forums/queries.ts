import { queryOptions } from "@tanstack/react-query";
import { api, body, type Schema } from "@/api/client";
import { listQuery, read, readList } from "@/api/reads";

export type Thread = Schema<"ThreadPage"> & { id: string };

export const forumQuery = read("/api/forum");

export const forumSetupQuery = read("/api/admin/forum");

export function boardQuery(id: string) {
  return listQuery(["/api/forum/boards/{id}", id], async (cursor) => {
    const params = { path: { id }, query: { cursor } };
    const { threads, ...board } = await body(api.GET("/api/forum/boards/{id}", { params }));
    return { ...board, ...threads };
  });
}

/** The post that an address points at, if its `post` is a number. */
export function postNumberOf(text = ""): number | undefined {
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

/** The page of a thread that holds this post. */
export function threadQuery(id: string, post?: number) {
  const params = { path: { id }, query: { post } };
  return queryOptions({
    queryKey: ["/api/forum/threads/{id}", params],
    queryFn: async (): Promise<Thread> => ({
      id,
      ...(await body(api.GET("/api/forum/threads/{id}", { params }))),
    }),
  });
}

/** The server refuses a search without a word, and a first letter should not bring an error. */
export function hasWord(search: string): boolean {
  return /[\p{Alphabetic}\p{N}]{2}/u.test(search);
}

export function postSearchQuery(search: string, board?: string) {
  return readList("/api/forum/search", { query: { search, board } });
}

export function subscriptionsQuery(search: string) {
  return readList("/api/forum/subscriptions", { query: { search } });
}
