import { Text } from "@mantine/core";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { TONE_ICONS } from "@/ui/toneIcons";
import { LinkRow } from "./LinkRow";
import type { Home } from "./queries";

interface Props {
  tasks: Home["tasks"];
  /** False if something could not be checked, so that an empty list proves nothing. */
  complete: boolean;
}

export function TasksSection({ tasks, complete }: Props) {
  if (tasks.length === 0 && !complete) return null;
  return (
    <Section title="To do">
      {tasks.length > 0 ? (
        <Rows label="To do">
          {tasks.map(({ tone, title, advice, href }) => (
            <LinkRow key={title + advice} {...{ tone, title, href }} icon={TONE_ICONS[tone]}>
              {advice}
            </LinkRow>
          ))}
        </Rows>
      ) : (
        <Text c="dimmed">You're all set.</Text>
      )}
    </Section>
  );
}
