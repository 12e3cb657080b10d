import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { ownRolesQuery } from "@/areas/roles/queries";
import { useMe } from "@/session/me";
import { EveButton } from "../eve/EveButton";

/** A new grant replaces the old one, so a CEO's must ask for a CEO's scopes again. */
export function RenewButton({ character }: { character: Schema<"Character"> }) {
  const roles = useQuery({ ...ownRolesQuery, enabled: !useMe().suspension });
  const isCeo = roles.data?.some(({ role }) => role === `ceo_${character.corporation.id}`);
  // A suspended account may not read its roles, but only a CEO's grant covers a wallet.
  const grantedAsCeo = character.scopes.some((scope) => scope.startsWith("esi-wallet."));
  return (
    <EveButton
      purpose="link"
      ceo={isCeo || grantedAsCeo}
      loading={roles.isLoading}
      variant="filled"
      size="xs"
    >
      Renew grant
    </EveButton>
  );
}
