import { Group, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { GrantButton } from "@/areas/membership/characters/GrantButton";
import { useCharacters } from "@/areas/membership/characters/useCharacters";
import { ActionButton } from "@/ui/ActionButton";
import { Bullets } from "@/ui/Bullets";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Disclosure } from "@/ui/Disclosure";
import { countOf } from "@/ui/numberFormats";
import { Row } from "@/ui/Rows";
import { StageBadge } from "../StageBadge";
import { askLabelOf, lacksGrant, progressOf } from "./progress";

export const BLUES_PATH = "/account#blues";

interface Props {
  alt: Schema<"OwnBlue">;
}

export function AltRow({ alt }: Props) {
  const { name, state, missing_scopes } = alt;
  const partial = lacksGrant(alt);
  const actions = (
    <>
      {partial ? <FullGrantButton alt={alt} /> : <AskButton alt={alt} />}
      <WithdrawButton alt={alt} />
    </>
  );
  return (
    <Row aside={actions}>
      <Group gap="2px 8px">
        <Text fw={600}>{name}</Text>
        {state && <StageBadge stage={state.stage} />}
      </Group>
      <Text size="sm">
        {partial && !state ? "You can ask once its grant is full." : progressOf(state)}
      </Text>
      {partial && (
        <Disclosure summary={`Its grant lacks ${countOf(missing_scopes.length, "scope")}`}>
          <Bullets lines={missing_scopes} fz="xs" />
        </Disclosure>
      )}
    </Row>
  );
}

function FullGrantButton({ alt }: Props) {
  const character = useCharacters().data?.items.find(({ id }) => id === alt.character_id);
  return (
    character && (
      <GrantButton character={character} adding="full" returnTo={BLUES_PATH} variant="light">
        Give the full grant
      </GrantButton>
    )
  );
}

function AskButton({ alt: { character_id, state } }: Props) {
  const refresh = useRefresh("/api/me/blues");
  const label = askLabelOf(state);
  const ask = () => api.PUT("/api/me/blues/{character_id}", { params: { path: { character_id } } });
  return (
    label && (
      <ActionButton variant="light" size="xs" action={ask} onSuccess={refresh}>
        {label}
      </ActionButton>
    )
  );
}

function WithdrawButton({ alt: { character_id, name, state } }: Props) {
  const refresh = useRefresh("/api/me/blues");
  if (!state || state.stage === "refused" || state.stage === "removal_due") return null;
  return (
    <ConfirmButton
      size="xs"
      confirm={{
        question: `Withdraw the request for ${name}?`,
        consequence:
          state.stage === "pending"
            ? "It leaves the Standings Managers' queue. You can ask again."
            : "The Standings Managers are asked to remove its standing in the game.",
        confirmLabel: "Withdraw",
        action: () =>
          api.DELETE("/api/me/blues/{character_id}", { params: { path: { character_id } } }),
        onSuccess: refresh,
      }}
    >
      Withdraw
    </ConfirmButton>
  );
}
