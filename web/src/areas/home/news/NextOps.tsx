import { Group, Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { ANSWERS } from "@/areas/ops/labels";
import { OpBadge } from "@/areas/ops/OpBadge";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { RelativeTime, Time } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import { Digest } from "./Digest";

const UNANSWERED = { label: "Not answered", tone: "warning" } as const;

export function NextOps({ ops }: { ops: Schema<"Op">[] }) {
  return (
    <Digest
      title="Next ops"
      all={{ label: "All ops", href: "/ops" }}
      items={ops}
      empty="None in the next two weeks."
    >
      {(op) => <OpRow key={op.id} op={op} />}
    </Digest>
  );
}

function OpRow({ op }: { op: Schema<"Op"> }) {
  const { title, starts_at } = op.details;
  const answer = op.coming ? ANSWERS[op.coming] : UNANSWERED;
  return (
    <Row>
      <TitleLink href={`/ops/${op.id}`} w="fit-content">
        {title}
      </TitleLink>
      <Text size="sm" c="dimmed">
        <Time at={starts_at} withGameTime />, <RelativeTime at={starts_at} />
      </Text>
      <Group gap={6} mt={2}>
        <OpBadge op={op} />
        <StatusBadge tone={answer.tone}>{answer.label}</StatusBadge>
      </Group>
    </Row>
  );
}
