import { useQueryClient } from "@tanstack/react-query";
import { useRefresh } from "@/api/queryClient";
import { meQuery } from "@/session/me";

/** For a change to the characters, from which the account's name, roles and access all follow. */
export function useRefreshAccess(): () => Promise<void> {
  const queryClient = useQueryClient();
  const refreshAccount = useRefresh("/api/me", "/api/me/characters");
  const refreshRest = useRefresh(
    "/api/me/roles",
    "/api/me/voice",
    "/api/me/blues",
    "/api/me/lookouts",
  );
  return async () => {
    await refreshAccount();
    // The others would refuse an account that has just been suspended.
    if (!queryClient.getQueryData(meQuery.queryKey)?.suspension) await refreshRest();
  };
}
