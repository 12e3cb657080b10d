import { api, body, type Schema } from "@/api/client";
import { safeReturnPath } from "@/session/returnPath";

export type Purpose = Schema<"EvePurpose">;

const RETURN_PATH_KEY = "eve-return-path";
const CEO_KEY = "eve-as-ceo";

const ENDPOINTS = {
  register: "/api/registration/character",
  login: "/api/sessions/eve",
  link: "/api/me/characters",
} as const satisfies Record<Purpose, string>;

export async function leaveForEve(purpose: Purpose, returnTo: string, ceo: boolean) {
  const { url } = await body(api.POST("/api/eve/logins", { body: { purpose, ceo } }));
  sessionStorage.setItem(RETURN_PATH_KEY, returnTo);
  sessionStorage.setItem(CEO_KEY, String(ceo));
  location.assign(url);
}

/** Whether the last trip asked for a CEO's scopes, which a second try must do too. */
export function leftAsCeo(): boolean {
  return sessionStorage.getItem(CEO_KEY) === "true";
}

export function purposeOf(state: string): Purpose {
  const [prefix] = state.split(".");
  return prefix === "register" || prefix === "link" ? prefix : "login";
}

export function destinationOf(purpose: Purpose): string {
  if (purpose === "register") return "/register";
  return safeReturnPath(sessionStorage.getItem(RETURN_PATH_KEY));
}

export async function redeem(callback: Schema<"EveCallback">) {
  if (!callback.code) throw new Error("The login at EVE Online was not completed.");
  await api.POST(ENDPOINTS[purposeOf(callback.state)], { body: callback });
}
