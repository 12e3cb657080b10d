import { Group, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { organisationLabel } from "@/areas/membership/organisation";
import { Disclosure } from "@/ui/Disclosure";
import { Loaded } from "@/ui/Loaded";
import { countOf, formatSeconds } from "@/ui/numberFormats";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { LastPoll } from "./LastPoll";
import { coverageQuery } from "./queries";

interface Props {
  coverage: Schema<"Coverage">;
}

export function CoverageSection() {
  return (
    <Section
      title="Relay coverage"
      lead="How soon each corporation would hear of an attack. Ten lookouts bring that down to a minute."
    >
      <Loaded query={useQuery(coverageQuery)}>
        {({ items }) => (
          <Rows label="Relay coverage">
            {items.map((coverage) => (
              <CoverageRow key={coverage.corporation.id} coverage={coverage} />
            ))}
          </Rows>
        )}
      </Loaded>
    </Section>
  );
}

function CoverageRow({ coverage }: Props) {
  const { corporation, lookouts } = coverage;
  const failing = lookouts.filter(({ trouble }) => trouble).length;
  const summary = countOf(lookouts.length, "lookout") + (failing ? `, ${failing} failing` : "");
  return (
    <Row>
      <Group gap="2px 8px">
        <Text fw={600}>{organisationLabel(corporation)}</Text>
        <Delay coverage={coverage} />
      </Group>
      {lookouts.length > 0 ? (
        <Disclosure summary={summary}>
          {lookouts.map((lookout) => (
            <Text key={lookout.character_id} size="sm">
              <b>{lookout.name}</b>: <LastPoll lookout={lookout} />
            </Text>
          ))}
        </Disclosure>
      ) : (
        <Text size="sm" c="dimmed">
          Ask a Director to offer a character in their Account Manager.
        </Text>
      )}
    </Row>
  );
}

function Delay({ coverage: { delay_seconds, lookouts } }: Props) {
  if (lookouts.length === 0) return <StatusBadge tone="warning">No lookout</StatusBadge>;
  if (delay_seconds === null) return <StatusBadge tone="danger">Not polled</StatusBadge>;
  return <StatusBadge tone="success">{`Within ${formatSeconds(delay_seconds)}`}</StatusBadge>;
}
