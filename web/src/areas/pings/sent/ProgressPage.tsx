import { Button, Group, Progress, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link, useParams } from "wouter";
import type { Schema } from "@/api/client";
import { Figures } from "@/ui/Figures";
import { Loaded } from "@/ui/Loaded";
import { countOf, formatCount } from "@/ui/numberFormats";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { PingHeading } from "../PingHeading";
import { PingText } from "../PingText";
import { progressQuery } from "../queries";

const SKIP_REASONS: Record<Schema<"SkipReason">, string> = {
  not_opted_in: "No consent, or no verified number",
  quiet_hours: "In their quiet hours",
  no_longer_in_audience: "No longer in the audience",
  country_not_allowed: "Texts may not go to their country",
  daily_cap: "At their daily cap",
  replied_stop: "Replied STOP",
};

const POST_STATES = {
  waiting: <StatusBadge tone="info">Waiting</StatusBadge>,
  posted: <StatusBadge tone="success">Posted</StatusBadge>,
  failed: <StatusBadge tone="danger">Failed</StatusBadge>,
};

export default function ProgressPage() {
  const { id } = useParams<{ id: string }>();
  const progress = useQuery(progressQuery(id));
  return (
    <Page title="Your ping" trail={[{ label: "Sent pings", href: "/pings/sent" }]}>
      <Loaded query={progress}>
        {(progress) => (
          <>
            <Panel>
              <PingHeading ping={progress.ping}>
                To {progress.ping.audience}, {countOf(progress.ping.recipients, "recipient")}
              </PingHeading>
              <PingText>{progress.ping.text}</PingText>
            </Panel>
            <Texts progress={progress} />
            {progress.channels.length > 0 && <Posts channels={progress.channels} />}
          </>
        )}
      </Loaded>
      <div>
        <Button component={Link} href="/pings/new" variant="default">
          Send another
        </Button>
      </div>
    </Page>
  );
}

function Texts({ progress }: { progress: Schema<"PingProgress"> }) {
  const { waiting, accepted, failed, done } = progress;
  const skipped = progress.skipped.reduce((sum, { count }) => sum + count, 0);
  const handled = accepted + skipped + failed;
  const status = (
    <div role="status">
      <StatusBadge tone={done ? "success" : "info"}>{done ? "Done" : "Sending"}</StatusBadge>
    </div>
  );
  return (
    <Section title="Texts" aside={status}>
      <Progress
        aria-label="Share of the texts handled"
        value={waiting ? (100 * handled) / (handled + waiting) : 100}
      />
      <Figures
        figures={{
          Waiting: formatCount(waiting),
          Accepted: formatCount(accepted),
          Skipped: formatCount(skipped),
          Failed: formatCount(failed),
        }}
      />
      {progress.skipped.map(({ reason, count }) => (
        <Text key={reason} size="sm">
          <b>{formatCount(count)} skipped:</b> {SKIP_REASONS[reason]}
        </Text>
      ))}
      <Text size="xs" c="dimmed">
        Accepted means that the text service took it. It cannot tell whether a phone got it.
      </Text>
    </Section>
  );
}

function Posts({ channels }: { channels: Schema<"ChannelProgress">[] }) {
  return (
    <Section title="Discord">
      {channels.map(({ name, state }) => (
        <Group key={name} justify="space-between">
          <Text size="sm">{name}</Text>
          {POST_STATES[state]}
        </Group>
      ))}
    </Section>
  );
}
