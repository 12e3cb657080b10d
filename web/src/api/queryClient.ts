import { MutationCache, QueryCache, QueryClient, useQueryClient } from "@tanstack/react-query";
import { isJoined, isPreloaded } from "./preload";
import { isThrottled, isTransient } from "./problem";
import type { RouteOf } from "./reads";

export function createQueryClient(
  onError: Record<"query" | "mutation", (error: Error) => void>,
): QueryClient {
  const client: QueryClient = new QueryClient({
    queryCache: new QueryCache({
      onError(error, query) {
        // A page may turn out not to need what was preloaded for it, or may have been left.
        if (query.isActive()) onError.query(error);
      },
    }),
    mutationCache: new MutationCache({
      onSuccess: () => markAllStale(client),
      onError: (error) => onError.mutation(error),
    }),
    // Offline, a request should fail and say so, not wait in silence and run later.
    defaultOptions: {
      queries: {
        networkMode: "always",
        // The client has waited out throttling already.
        retry: (failures, error) => failures < 2 && isTransient(error) && !isThrottled(error),
        refetchOnMount: (query) => !isPreloaded(query),
        refetchOnWindowFocus: (query) => !isJoined(query),
      },
      mutations: { networkMode: "always" },
    },
  });
  return client;
}

/** Sends no request, but the next page waits for new data instead of showing what is cached. */
function markAllStale(client: QueryClient): Promise<void> {
  return client.invalidateQueries({ refetchType: "none" });
}

/** For after a change: reloads what the page shows of the routes that the change affects. */
export function useRefresh(...affected: [RouteOf, ...RouteOf[]]): () => Promise<void> {
  const client = useQueryClient();
  return async () => {
    await markAllStale(client);
    await Promise.all(
      affected.map(async (route) => {
        const shown = { queryKey: [route], type: "active" } as const;
        // A first load that is under way would not be restarted, and may be older than the change.
        await client.cancelQueries(shown);
        await client.refetchQueries(shown);
      }),
    );
  };
}
