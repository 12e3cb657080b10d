import { queryOptions } from "@tanstack/react-query";
import { api, body } from "@/api/client";

export type Home = Awaited<ReturnType<typeof fetchHome>>;

/** Checking the steps of the set-up is work for the server, so it does that only when asked. */
export function homeQuery(withSetup: boolean) {
  // `withSetup` stays out of the key, as putting the list away is no reason to load the page again.
  return queryOptions({
    queryKey: ["/api/home"],
    queryFn: () => fetchHome(withSetup),
    refetchInterval: 60_000,
  });
}

async function fetchHome(withSetup: boolean) {
  const reply = api.GET("/api/home", { params: { query: { setup: withSetup } } });
  const requestId = (await reply).response.headers.get("x-request-id") ?? undefined;
  return { ...(await body(reply)), withSetup, requestId };
}
