import { DataList, Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { serverNow } from "@/api/clock";
import { Fact } from "@/ui/Fact";
import { Notice } from "@/ui/Notice";
import { formatCount } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { RelativeTime, Time } from "@/ui/Time";

type Check = Schema<"CheckHealth">;

export function CheckCard({ title, lead, check }: { title: string; lead: string; check: Check }) {
  const due = check.next_run && Date.parse(check.next_run) < serverNow() + 60_000;
  return (
    <Section title={title} lead={lead} aside={<Status check={check} />}>
      {check.stalled && (
        <Notice tone="danger">
          No success for too long. Leavers keep their access meanwhile, and members who stay
          unconfirmed get suspended.
        </Notice>
      )}
      {check.trouble && <Notice tone="warning">{check.trouble}</Notice>}
      <DataList withDivider>
        <Fact label="Characters">{formatCount(check.characters)}</Fact>
        <Fact label="Last run">
          <Moment at={check.last_run} />
        </Fact>
        <Fact label="Oldest check">
          <Moment at={check.oldest_check} />
        </Fact>
        <Fact label="Next run">{due ? "Due now" : <Moment at={check.next_run} />}</Fact>
      </DataList>
    </Section>
  );
}

function Status({ check }: { check: Check }) {
  if (check.stalled) return <StatusBadge tone="danger">Stalled</StatusBadge>;
  if (check.trouble) return <StatusBadge tone="warning">Trouble</StatusBadge>;
  if (check.running) return <StatusBadge tone="info">Running</StatusBadge>;
  if (!check.last_run) return <StatusBadge tone="neutral">Not run yet</StatusBadge>;
  return <StatusBadge tone="success">Healthy</StatusBadge>;
}

function Moment({ at }: { at: string | null }) {
  if (!at) return "None yet";
  return (
    <>
      <RelativeTime at={at} />
      <Text size="xs" c="dimmed">
        <Time at={at} withGameTime />
      </Text>
    </>
  );
}
