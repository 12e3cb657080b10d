import { useQuery } from "@tanstack/react-query";
import { useCharacters } from "@/areas/membership/characters/useCharacters";
import { EveButton } from "@/areas/membership/eve/EveButton";
import { Bullets } from "@/ui/Bullets";
import { Notice } from "@/ui/Notice";
import { ownRolesQuery } from "./queries";

export function CeoGrantNotice() {
  const lacking = useQuery(ownRolesQuery).data?.roles.filter(({ missing }) => missing.length > 0);
  return lacking?.map(({ role, name, missing }) => (
    <Notice
      key={role}
      tone="warning"
      title="Authorise your CEO character"
      action={<CeoGrantButton role={role} />}
    >
      For <b>{name}</b>, choose the CEO character at EVE Online and let us read:
      <Bullets lines={missing} mt={4} />
    </Notice>
  ));
}

/** The role names only a corporation, so this keeps what any character in it has granted. */
function CeoGrantButton({ role }: { role: string }) {
  const { data, isLoading } = useCharacters();
  const kept = (data?.items ?? [])
    .filter(({ corporation }) => role === `ceo_${corporation.id}`)
    .flatMap(({ covers }) => covers);
  return (
    <EveButton
      purpose="link"
      extras={[...new Set(["ceo" as const, ...kept])]}
      loading={isLoading}
      variant="filled"
    >
      Grant what is missing
    </EveButton>
  );
}
