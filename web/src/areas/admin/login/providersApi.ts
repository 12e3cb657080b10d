import type { Schema } from "@/api/client";

export type Provider = Schema<"SsoProvider">;
export type Protocol = Provider["protocol"];

export const PROTOCOLS: Record<Protocol, string> = { oidc: "OpenID Connect", saml: "SAML" };

export const SETTINGS_PAGE = { label: "Login settings", href: "/admin/login" };

/** Stands in the address for the id of a provider that is yet to be added. */
export const NEW_PROVIDER = "new";

export function providerPath(id: string): string {
  return `${SETTINGS_PAGE.href}/providers/${id}`;
}
