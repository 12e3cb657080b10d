import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { api, body, type Schema } from "@/api/client";
import { serverNow } from "@/api/clock";

const POLL_INTERVAL = 1500;
/** A check that was lost must not keep the page polling, and its button busy, for a day. */
const PATIENCE = 120_000;

export function useCharacters() {
  const characters = useQuery({
    queryKey: ["characters"],
    async queryFn() {
      const list = await body(api.GET("/api/me/characters"));
      return { ...list, checking: isRunning(list.recheck) };
    },
    refetchInterval: ({ state }) => (state.data?.checking ? POLL_INTERVAL : false),
  });

  // A check can end or restore the account's access.
  const queryClient = useQueryClient();
  const finishedAt = characters.data?.recheck?.finished_at;
  useEffect(() => {
    if (finishedAt) queryClient.invalidateQueries({ queryKey: ["me"] });
  }, [finishedAt, queryClient]);

  return characters;
}

function isRunning(recheck: Schema<"Recheck"> | null): boolean {
  if (!recheck || recheck.finished_at) return false;
  return serverNow() - Date.parse(recheck.requested_at) < PATIENCE;
}
