import { Anchor, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Reply } from "@/api/reads";
import { countOf } from "@/ui/numberFormats";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";

type Tokens = Reply<"/api/admin/health">["unanswered_tokens"];

export function UnansweredTokens({ tokens: { count, characters } }: { tokens: Tokens }) {
  return (
    <Section
      title="Unanswered EVE tokens"
      lead="EVE has neither accepted nor refused these tokens in several checks. Ask each owner to authorise the character again."
      aside={<StatusBadge tone="warning">{countOf(count, "token")}</StatusBadge>}
    >
      <Rows label="Unanswered EVE tokens">
        {characters.map(({ character_id, name, account, since, rounds, cause }) => (
          <Row key={character_id}>
            <Anchor component={Link} href={`/admin/people/${account}`} fw={600} underline="hover">
              {name}
            </Anchor>
            <Text size="sm">{cause}</Text>
            <Text size="xs" c="dimmed">
              {countOf(rounds, "check")} since <Time at={since} withGameTime />
            </Text>
          </Row>
        ))}
      </Rows>
      {count > characters.length && (
        <Text size="sm" c="dimmed">
          Only the {characters.length} oldest are shown.
        </Text>
      )}
    </Section>
  );
}
