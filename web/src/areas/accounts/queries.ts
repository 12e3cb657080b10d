import { queryOptions } from "@tanstack/react-query";
import { api, body, fetchWithRetries } from "@/api/client";
import { read } from "@/api/reads";

export const ssoChoicesQuery = read("/api/sso/providers");

export const registrationQuery = queryOptions({ ...read("/api/registration"), gcTime: 0 });

/** The token of a mailed link follows the #, so that it reaches no log. */
export function linkToken(): string {
  return location.hash.slice(1);
}

export function emailLinkQuery(token: string) {
  return queryOptions({
    queryKey: ["/api/email-links/inspect", token],
    queryFn: () =>
      body(api.POST("/api/email-links/inspect", { body: { token }, fetch: fetchWithRetries })),
    staleTime: "static",
  });
}

export function resetLinkQuery(token: string) {
  return queryOptions({
    queryKey: ["/api/password-resets/proof", token],
    queryFn: () =>
      body(api.POST("/api/password-resets/proof", { body: { token }, fetch: fetchWithRetries })),
    staleTime: "static",
    gcTime: 0,
  });
}
