import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { serverNow } from "@/api/clock";
import { charactersQuery } from "../queries";

const POLL_INTERVAL = 1500;
/** A check that was lost must not keep the page polling, and its button busy, for a day. */
const PATIENCE = 120_000;

export function useCharacters() {
  const characters = useQuery({
    ...charactersQuery,
    refetchInterval: ({ state }) => isRunning(state.data?.recheck) && POLL_INTERVAL,
  });
  return { ...characters, checking: isRunning(characters.data?.recheck) };
}

function isRunning(recheck?: Schema<"Recheck"> | null): boolean {
  if (!recheck || recheck.finished_at) return false;
  return serverNow() - Date.parse(recheck.requested_at) < PATIENCE;
}
