import { Group, Text } from "@mantine/core";
import { Plus, RefreshCw } from "lucide-react";
import { useEffect, useRef } from "react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { ActionButton } from "@/ui/ActionButton";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { RelativeTime } from "@/ui/Time";
import { EveButton } from "../eve/EveButton";
import { CharacterRow } from "./CharacterRow";
import { useCharacters } from "./useCharacters";
import { useRefreshAccess } from "./useRefreshAccess";

export function CharactersSection() {
  const characters = useCharacters();
  const refresh = useRefresh("/api/me/characters");
  useRefreshAfterCheck(characters.data);
  const lead = useMe().alliance_member
    ? "Your access follows your main."
    : "Pings, ops, the forum and voice need a character in the alliance.";
  const actions = (
    <Group gap="xs" align="flex-start">
      <EveButton purpose="link" variant="filled" leftSection={<Plus size={16} />}>
        Add character
      </EveButton>
      {Boolean(characters.data?.items.length) && (
        <ActionButton
          leftSection={<RefreshCw size={16} />}
          loading={characters.checking}
          action={() => api.POST("/api/me/recheck")}
          onSuccess={refresh}
        >
          Check now
        </ActionButton>
      )}
    </Group>
  );

  return (
    <Section title="Characters" lead={lead} aside={actions}>
      <Loaded query={characters}>
        {({ items, recheck }) => (
          <>
            {recheck && <RecheckOutcome recheck={recheck} checking={characters.checking} />}
            {items.length > 0 ? (
              <Rows label="Characters">
                {items.map((character) => (
                  <CharacterRow key={character.id} character={character} />
                ))}
              </Rows>
            ) : (
              <Text size="sm">
                You have none yet. The first one that you add from the alliance becomes your main.
              </Text>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}

/** A check that ends while the page is open can end or restore the account's access. */
function useRefreshAfterCheck(characters?: { recheck: Schema<"Recheck"> | null }) {
  const refresh = useRefreshAccess();
  const finishedAt = characters && (characters.recheck?.finished_at ?? null);
  const seen = useRef(finishedAt);
  useEffect(() => {
    if (finishedAt && seen.current !== undefined && finishedAt !== seen.current) refresh();
    seen.current = finishedAt;
  }, [finishedAt, refresh]);
}

function RecheckOutcome({ recheck, checking }: { recheck: Schema<"Recheck">; checking: boolean }) {
  const { requested_at, finished_at, trouble } = recheck;
  if (checking) return <Notice tone="neutral">Asking the game…</Notice>;
  if (!finished_at)
    return <Notice tone="neutral">Your check is taking long. Look again later.</Notice>;
  const when = <RelativeTime at={requested_at} />;
  return trouble ? (
    <Notice tone="warning">
      The check that you asked for {when} failed. {trouble}
    </Notice>
  ) : (
    <Notice tone="neutral">
      The check that you asked for {when} is done. The game can take an hour to show a move.
    </Notice>
  );
}
