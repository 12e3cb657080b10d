import { Button, DataList, Group, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link, useParams } from "wouter";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Fact } from "@/ui/Fact";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { RelativeTime } from "@/ui/Time";
import { formatDateTime, formatWeekday } from "@/ui/timeFormats";
import { AnswersSection } from "./AnswersSection";
import { CALENDAR } from "./labels";
import { OpBadge } from "./OpBadge";
import { opQuery } from "./queries";

export default function OpPage() {
  const { id } = useParams<{ id: string }>();
  return (
    <Found query={useQuery(opQuery(id))} noun="Op" home={CALENDAR}>
      {({ op, ...answers }) => (
        <Page
          title={op.details.title}
          lead={`Hosted by ${op.host.name} for ${op.audience}`}
          trail={[CALENDAR]}
          actions={op.may_change && <HostButtons op={op} />}
        >
          <Details op={op} />
          <AnswersSection op={op} answers={answers} />
        </Page>
      )}
    </Found>
  );
}

function Details({ op }: { op: Schema<"Op"> }) {
  const zone = useMe().time_zone;
  const { starts_at, staging, doctrine, notes } = op.details;
  const startIn = (zone: string) =>
    `${formatWeekday(starts_at, zone)} ${formatDateTime(starts_at, zone)}`;
  return (
    <Panel>
      <Group gap="xs">
        <OpBadge op={op} />
        {op.open && (
          <Text size="sm" c="dimmed">
            <RelativeTime at={starts_at} />
          </Text>
        )}
      </Group>
      <DataList>
        <Fact label="Your time">{startIn(zone)}</Fact>
        <Fact label="Game time">{startIn("UTC")} UTC</Fact>
        {staging && <Fact label="Staging">{staging}</Fact>}
        {doctrine && <Fact label="Doctrine">{doctrine}</Fact>}
      </DataList>
      {notes && <Text style={{ whiteSpace: "pre-wrap" }}>{notes}</Text>}
    </Panel>
  );
}

function HostButtons({ op: { id, details } }: { op: Schema<"Op"> }) {
  return (
    <>
      <Button component={Link} href={`/ops/${id}/edit`} variant="default">
        Edit
      </Button>
      <ConfirmButton
        c="var(--mantine-color-error)"
        confirm={{
          question: `Cancel ${details.title}?`,
          consequence:
            "This is announced at once, and cannot be undone. The op stays in the calendar, as cancelled.",
          confirmLabel: "Cancel the op",
          dismissLabel: "Keep it",
          action: () => api.POST("/api/ops/{id}/cancellation", { params: { path: { id } } }),
          onSuccess: useRefresh("/api/ops/{id}"),
        }}
      >
        Cancel the op
      </ConfirmButton>
    </>
  );
}
