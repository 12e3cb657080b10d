import { Group, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { GrantButton } from "@/areas/membership/characters/GrantButton";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { LastPoll } from "../LastPoll";

interface Props {
  character: Schema<"Character">;
  /** Missing while the character is not polled. */
  lookout?: Schema<"Lookout">;
}

export function LookoutRow({ character, lookout }: Props) {
  const advice = character.covers.includes("relay")
    ? "Ready to be offered."
    : "Its grant must cover notifications first.";
  return (
    <Row aside={<Actions character={character} lookout={lookout} />}>
      <Group gap="2px 8px">
        <Text fw={600}>{character.name}</Text>
        {lookout?.trouble && <StatusBadge tone="warning">Failing</StatusBadge>}
        {lookout && !lookout.trouble && <StatusBadge tone="success">Lookout</StatusBadge>}
      </Group>
      <Text size="sm" c="dimmed">
        {lookout ? <LastPoll lookout={lookout} /> : advice}
        {lookout?.offered === false && " A CEO is always a lookout."}
      </Text>
    </Row>
  );
}

function Actions({ character, lookout }: Props) {
  const refresh = useRefresh("/api/me/lookouts");
  const granted = character.covers.includes("relay");
  const setOffered = (offered: boolean) =>
    api.PUT("/api/me/lookouts/{character_id}", {
      params: { path: { character_id: character.id } },
      body: { offered },
    });
  return (
    <>
      {!granted && (
        <GrantButton character={character} adding="relay" returnTo="/account#lookouts">
          Grant notifications
        </GrantButton>
      )}
      {granted && !lookout && (
        <ConfirmButton
          variant="light"
          size="xs"
          confirm={{
            question: `Offer ${character.name} as a lookout?`,
            consequence:
              "Its corporation's CEO and Directors, and administrators, can then read all its notifications, personal ones too. They are kept for 180 days.",
            confirmLabel: "Offer",
            destructive: false,
            action: () => setOffered(true),
            onSuccess: refresh,
          }}
        >
          Offer
        </ConfirmButton>
      )}
      {lookout?.offered && (
        <ActionButton size="xs" action={() => setOffered(false)} onSuccess={refresh}>
          Stop offering
        </ActionButton>
      )}
    </>
  );
}
