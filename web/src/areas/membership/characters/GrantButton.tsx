import type { ButtonProps } from "@mantine/core";
import { useQueryClient } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { ownBluesQuery } from "@/areas/blues/queries";
import { ownRolesQuery } from "@/areas/roles/queries";
import { isIn, useMe } from "@/session/me";
import { ActionButton } from "@/ui/ActionButton";
import { leaveForEve, type Extra } from "../eve/roundTrip";

interface Props extends ButtonProps {
  character: Schema<"Character">;
  /** What the new grant is to cover besides. */
  adding?: Extra;
  returnTo?: string;
}

/** A new grant replaces the old one, so this asks again for all that the character needs. */
export function GrantButton({ character, adding, returnTo = "/account", ...button }: Props) {
  const me = useMe();
  const queryClient = useQueryClient();

  // Most visits never press the button, so what it needs is read only now, unless it is cached.
  async function leave() {
    const [roles, blues] = await Promise.all([
      isIn("member", me) ? queryClient.query({ ...ownRolesQuery, staleTime: Infinity }) : null,
      isIn("alliance_member", me)
        ? queryClient.query({ ...ownBluesQuery, staleTime: Infinity })
        : null,
    ]);
    const extras = new Set(character.covers);
    if (adding) extras.add(adding);
    if (roles?.roles.some(({ role }) => role === `ceo_${character.corporation.id}`))
      extras.add("ceo");
    // Once the full grant has been widened, a blue alt's no longer covers it, and still must not shrink.
    const request = blues?.items.find((alt) => alt.character_id === character.id)?.state;
    if (request && request.stage !== "refused") extras.add("full");
    await leaveForEve("link", returnTo, [...extras]);
  }

  return <ActionButton size="xs" {...button} action={leave} />;
}
