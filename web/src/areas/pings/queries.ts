import { queryOptions } from "@tanstack/react-query";
import { read, readList } from "@/api/reads";

export function receivedPingsQuery(search: string) {
  return { ...readList("/api/me/pings", { query: { search } }), refetchInterval: 30_000 };
}

export const pingOptionsQuery = read("/api/ping-options");

export function sentPingsQuery(search: string) {
  return readList("/api/pings", { query: { search } });
}

export function progressQuery(id: string) {
  return queryOptions({
    ...read("/api/pings/{id}", { path: { id } }),
    refetchInterval: ({ state }) => state.data?.done === false && 1500,
  });
}

export const channelsQuery = read("/api/channels");
