import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, type ReactNode } from "react";
import { serverNow } from "@/api/clock";
import { Loaded } from "@/ui/Loaded";
import { goToLogin } from "./goToLogin";
import { MeContext, meQuery } from "./me";
import { currentPath } from "./returnPath";

/** Gives its children the account, for as long as the login lasts. */
export function RequireLogin({ children }: { children: ReactNode }) {
  const me = useQuery(meQuery);
  useExpiry(me.data?.login_expires_at);
  useForgetOnLeaving(me.data !== undefined);
  return (
    <Loaded query={me}>{(account) => <MeContext value={account}>{children}</MeContext>}</Loaded>
  );
}

function useExpiry(expiresAt: string | undefined) {
  useEffect(() => {
    if (!expiresAt) return;
    const expire = () =>
      goToLogin({ tone: "info", text: "Your login has expired. Log in again." }, currentPath());
    const timer = setTimeout(expire, Date.parse(expiresAt) - serverNow());
    return () => clearTimeout(timer);
  }, [expiresAt]);
}

/** The next person at this browser must not see what the last one loaded. */
function useForgetOnLeaving(loggedIn: boolean) {
  const queryClient = useQueryClient();
  useEffect(() => {
    if (!loggedIn) return;
    return () => queryClient.removeQueries();
  }, [loggedIn, queryClient]);
}
