import { useQueryClient } from "@tanstack/react-query";
import { navigate } from "wouter/use-browser-location";
import { useRefresh } from "@/api/queryClient";
import { meQuery } from "@/session/me";

/** A leader may have given away their own rights, and reloading their lists would be refused. */
export function useRefreshRights(): () => Promise<void> {
  const queryClient = useQueryClient();
  const refresh = useRefresh("/api/people", "/api/roles");
  return async () => {
    const me = await queryClient.query(meQuery);
    if (me.leader) await refresh();
    else navigate("/account");
  };
}
