import { useQuery } from "@tanstack/react-query";
import { ApiError } from "@/api/problem";
import type { Reply } from "@/api/reads";
import type { Place } from "@/ui/Trail";
import { collectionPath, LIBRARY } from "./places";
import { collectionsQuery } from "./queries";

/** Fails as the API does for a collection that is gone or closed. */
export function findCollection({ items }: Reply<"/api/collections">, id: string) {
  const found = items.find((collection) => collection.id === id);
  if (found) return found;
  throw new ApiError({ status: 404, code: "not_found", detail: "There is no such collection." });
}

export function useCollection(id: string) {
  return useQuery(collectionsQuery).data?.items.find((collection) => collection.id === id);
}

/** The way down to something in a collection. */
export function useTrail(id: string): Place[] {
  const collection = useCollection(id);
  return collection ? [LIBRARY, { label: collection.name, href: collectionPath(id) }] : [LIBRARY];
}
