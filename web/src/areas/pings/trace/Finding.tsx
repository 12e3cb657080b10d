import { Group, Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { Notice } from "@/ui/Notice";
import { countOf } from "@/ui/numberFormats";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";
import { describeChance } from "./chance";

export function Finding({ trace }: { trace: Schema<"Trace"> }) {
  return (
    <Section title="Finding">
      <Verdict trace={trace} />
      {trace.suspects.length > 0 && (
        <Rows label="Copies that fit">
          {trace.suspects.map((suspect, rank) => (
            <SuspectRow key={rank} suspect={suspect} />
          ))}
        </Rows>
      )}
    </Section>
  );
}

function Verdict({
  trace: {
    finding,
    suspects: [best],
    similar_pings,
  },
}: {
  trace: Schema<"Trace">;
}) {
  if (finding === "named" && best) {
    return best.channel ? (
      <Notice tone="success" title={`This is the copy posted in ${best.name}`}>
        Anyone who reads that Discord channel could have passed it on.
      </Notice>
    ) : (
      <Notice tone="success" title={`This is the copy sent to ${best.name}`}>
        That tells whose copy got out, not who passed it on or why.
      </Notice>
    );
  }
  if (finding === "shortlist") {
    return (
      <Notice tone="warning" title="A shortlist: a lead, not proof">
        These copies fit best, but the marks that are left single out nobody. Accuse no one on this
        alone.
      </Notice>
    );
  }
  return (
    <Notice tone="neutral" title="Not enough evidence">
      {similar_pings > 0
        ? `The text looks like ${countOf(similar_pings, "ping")}, but too few marks are left. Look for a fuller copy that nobody has retyped.`
        : "The text looks like no ping to your audiences in the last 90 days."}
    </Notice>
  );
}

function SuspectRow({ suspect }: { suspect: Schema<"Suspect"> }) {
  const { name, channel, matching_marks, marks, chance, sender, audience, sent_at } = suspect;
  return (
    <Row>
      <Group gap="2px 8px">
        <Text fw={600}>{name}</Text>
        {channel && <StatusBadge tone="neutral">Discord channel</StatusBadge>}
      </Group>
      <Text size="sm">
        {matching_marks} of {countOf(marks, "mark")} match. {describeChance(chance)}
      </Text>
      <Text size="xs" c="dimmed">
        {sender} to {audience} · <Time at={sent_at} withGameTime />
      </Text>
    </Row>
  );
}
