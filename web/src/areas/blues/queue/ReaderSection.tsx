import { Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { GrantButton } from "@/areas/membership/characters/GrantButton";
import { useCharacters } from "@/areas/membership/characters/useCharacters";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { RelativeTime } from "@/ui/Time";
import { setReader } from "./queueApi";

const TITLE = "Contact list";

export function ReaderSection({ reader }: { reader: Schema<"ContactReader"> | null }) {
  if (!reader) {
    return (
      <Section
        title={TITLE}
        lead="Standings are confirmed by hand. Connect a character, and the alliance's contact list confirms them and shows drift."
      >
        <Candidates />
      </Section>
    );
  }
  const { name, read_at, trouble } = reader;
  const lead = (
    <>
      Read through {name} every 10 minutes.{" "}
      {read_at ? (
        <>
          Last read <RelativeTime at={read_at} />.
        </>
      ) : (
        "Not read yet."
      )}
    </>
  );
  return (
    <Section title={TITLE} lead={lead} aside={<DisconnectButton name={name} />}>
      {trouble && (
        <>
          <Notice tone="warning" title="Confirm by hand for now">
            {trouble}
          </Notice>
          <Candidates />
        </>
      )}
    </Section>
  );
}

function DisconnectButton({ name }: { name: string }) {
  return (
    <ConfirmButton
      confirm={{
        question: `Disconnect ${name}?`,
        consequence: "Standings must then be confirmed by hand, and drift goes unnoticed.",
        confirmLabel: "Disconnect",
        action: () => setReader(null),
        onSuccess: useRefresh("/api/blues"),
      }}
    >
      Disconnect
    </ConfirmButton>
  );
}

function Candidates() {
  return (
    <Loaded query={useCharacters()}>
      {({ items }) => (
        <Rows label="Your characters">
          {items
            .filter(({ fault }) => !fault)
            .map((character) => (
              <CandidateRow key={character.id} character={character} />
            ))}
        </Rows>
      )}
    </Loaded>
  );
}

function CandidateRow({ character }: { character: Schema<"Character"> }) {
  const refresh = useRefresh("/api/blues");
  const granted = character.covers.includes("contacts");
  const action = granted ? (
    <ActionButton
      variant="light"
      size="xs"
      action={() => setReader(character.id)}
      onSuccess={refresh}
    >
      Connect
    </ActionButton>
  ) : (
    <GrantButton character={character} adding="contacts" returnTo="/blues">
      Grant contacts
    </GrantButton>
  );
  return (
    <Row aside={action}>
      <Text fw={600}>{character.name}</Text>
      <Text size="sm" c="dimmed">
        {granted ? "Ready to connect." : "Its grant must cover the alliance's contacts first."}
      </Text>
    </Row>
  );
}
