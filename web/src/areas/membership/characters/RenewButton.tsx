import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { ownRolesQuery } from "@/areas/roles/queries";
import { useMe } from "@/session/me";
import { EveButton } from "../eve/EveButton";

/** A new grant replaces the old one, so a CEO's must ask for a CEO's scopes again. */
export function RenewButton({ character }: { character: Schema<"Character"> }) {
  // A suspended account may not read its roles. There the old grant tells: only a CEO's has a wallet.
  const roles = useQuery({ ...ownRolesQuery, enabled: !useMe().suspension });
  const ceo = roles.data
    ? roles.data.some(({ role }) => role === `ceo_${character.corporation.id}`)
    : character.scopes.some((scope) => scope.startsWith("esi-wallet."));
  return (
    <EveButton purpose="link" ceo={ceo} loading={roles.isLoading} variant="filled" size="xs">
      Renew grant
    </EveButton>
  );
}
