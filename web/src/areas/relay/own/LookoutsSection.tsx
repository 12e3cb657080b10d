import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { useCharacters } from "@/areas/membership/characters/useCharacters";
import { Loaded } from "@/ui/Loaded";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { lookoutsQuery } from "../queries";
import { LookoutRow } from "./LookoutRow";

export function LookoutsSection() {
  const lookouts = useQuery(lookoutsQuery);
  const characters = useCharacters().data?.items;
  return (
    <Section
      title="Lookouts"
      lead="A lookout's notifications in the game raise alerts, as when a structure is attacked. Directors get the most, and each lookout makes alerts come sooner."
    >
      <Loaded query={lookouts}>
        {({ items }) => characters && <Candidates characters={characters} lookouts={items} />}
      </Loaded>
    </Section>
  );
}

interface CandidatesProps {
  characters: Schema<"Character">[];
  lookouts: Schema<"Lookout">[];
}

function Candidates({ characters, lookouts }: CandidatesProps) {
  const candidates = characters
    .map((character) => ({
      character,
      lookout: lookouts.find(({ character_id }) => character_id === character.id),
    }))
    .filter(({ character, lookout }) => lookout || !character.fault);
  if (candidates.length === 0) return <Text size="sm">You have no character in the alliance.</Text>;
  return (
    <Rows label="Lookouts">
      {candidates.map((candidate) => (
        <LookoutRow key={candidate.character.id} {...candidate} />
      ))}
    </Rows>
  );
}
