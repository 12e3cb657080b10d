import { createContext, use } from "react";
import type { Schema } from "@/api/client";
import { read } from "@/api/reads";

export type Me = Schema<"Me">;

/** Who a page is for. The names are those of the server's rules, which do the enforcing. */
export type Audience =
  | "anyone"
  | "logged_in"
  | "member"
  | "alliance_member"
  | "pinger"
  | "op_host"
  | "leader"
  | "corporation_leader"
  | "standings_manager"
  | "internal"
  | "staff"
  | "administrator";

export const meQuery = read("/api/me");

export const MeContext = createContext<Me | null>(null);

export function useMe(): Me {
  const me = use(MeContext);
  if (!me) throw new Error("useMe needs a page that requires a login");
  return me;
}

export function isIn(audience: Audience, me: Me): boolean {
  switch (audience) {
    case "anyone":
    case "logged_in":
      return true;
    case "member":
      return !me.suspension;
    case "alliance_member":
    case "pinger":
    case "op_host":
    case "leader":
    case "corporation_leader":
    case "standings_manager":
    case "internal":
    case "staff":
    case "administrator":
      return !me.suspension && me[audience];
  }
}
