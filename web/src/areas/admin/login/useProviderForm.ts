import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { linesOf } from "@/ui/lines";
import { useForm } from "@/ui/useForm";
import { SETTINGS_PAGE, type Protocol, type Provider } from "./providersApi";

/** For SAML, those of Microsoft Entra ID, which many other providers send as well. */
export const USUAL_CLAIMS = {
  oidc: {
    "connection.email_claim": "email",
    "connection.name_claim": "name",
    "connection.groups_claim": "groups",
  },
  saml: {
    "connection.email_claim": "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/emailaddress",
    "connection.name_claim": "http://schemas.microsoft.com/identity/claims/displayname",
    "connection.groups_claim": "http://schemas.microsoft.com/ws/2008/06/identity/claims/groups",
  },
} satisfies Record<Protocol, unknown>;

export interface MetadataFile {
  name: string;
  text: string;
}

export function useProviderForm(provider?: Provider) {
  const [id] = useState(() => provider?.id ?? crypto.randomUUID());

  return useForm({
    initial: valuesOf(provider),
    send: (values) =>
      api.PUT("/api/admin/sso/{id}", { params: { path: { id } }, body: toRequest(values) }),
    onSuccess: () => navigate(SETTINGS_PAGE.href),
  });
}

export type ProviderFormState = ReturnType<typeof useProviderForm>;

function valuesOf(provider?: Provider) {
  const protocol = provider?.protocol ?? "oidc";
  return {
    name: provider?.name ?? "",
    protocol,
    setsConnection: !provider,
    "connection.oidc.issuer": provider?.address ?? "",
    "connection.oidc.client_id": provider?.client_id ?? "",
    "connection.oidc.client_secret": "",
    "connection.oidc.scopes": provider?.scopes ?? "openid email profile",
    "connection.saml_metadata": provider?.address ?? "",
    metadataFile: null as MetadataFile | null,
    ...USUAL_CLAIMS[protocol],
    ...(provider && {
      "connection.email_claim": provider.email_claim,
      "connection.name_claim": provider.name_claim,
      "connection.groups_claim": provider.groups_claim,
    }),
    domains: provider?.domains.join("\n") ?? "",
    groups: provider?.groups ?? [],
    require_group: provider?.require_group ?? true,
  };
}

type Values = ReturnType<typeof valuesOf>;

function toRequest(values: Values): Schema<"SsoProviderForm"> {
  return {
    name: values.name,
    connection: values.setsConnection ? toConnection(values) : undefined,
    domains: linesOf(values.domains.replaceAll(",", "\n")),
    groups: values.groups.map(({ group, role }) => ({ group: group.trim(), role })),
    require_group: values.require_group,
  };
}

function toConnection(values: Values): Schema<"SsoConnection"> {
  const claims = {
    email_claim: values["connection.email_claim"],
    name_claim: values["connection.name_claim"],
    groups_claim: values["connection.groups_claim"],
  };
  if (values.protocol === "saml") {
    return {
      ...claims,
      saml_metadata: values.metadataFile?.text ?? values["connection.saml_metadata"],
    };
  }
  const oidc = {
    issuer: values["connection.oidc.issuer"],
    client_id: values["connection.oidc.client_id"],
    client_secret: values["connection.oidc.client_secret"],
    scopes: values["connection.oidc.scopes"],
  };
  return { ...claims, oidc };
}
