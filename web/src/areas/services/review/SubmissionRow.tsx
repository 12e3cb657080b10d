import { Button, Group, Text } from "@mantine/core";
import { Link } from "wouter";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Disclosure } from "@/ui/Disclosure";
import { Prose } from "@/ui/Prose";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";
import { SettingsView } from "../settings/SettingsView";
import { OUTCOMES, outcomeOf } from "./outcomes";

const TONES = {
  waiting: "info",
  approved: "success",
  sent_back: "warning",
  withdrawn: "neutral",
} as const;

export function SubmissionRow({ submission }: { submission: Schema<"Submission"> }) {
  const { service, number, settings, production, note, verdict } = submission;
  const outcome = outcomeOf(submission);
  return (
    <Row aside={!verdict && <WhileWaiting id={service} number={number} />}>
      <Group gap="xs">
        <Text fw={600}>Submission {number}</Text>
        <StatusBadge tone={TONES[outcome]}>{OUTCOMES[outcome]}</StatusBadge>
      </Group>
      <Text size="xs" c="dimmed">
        Submitted by {submission.submitted_by.name}, <Time at={submission.submitted_at} />
      </Text>
      {note && <Prose>{note}</Prose>}
      {verdict && (
        <Text size="xs" c="dimmed">
          {OUTCOMES[outcome]} by {verdict.by}, <Time at={verdict.at} />
        </Text>
      )}
      {verdict?.comments && <Prose>{verdict.comments}</Prose>}
      <Disclosure summary={production ? "Difference from production at the time" : "Its settings"}>
        <SettingsView service={service} settings={settings} before={production} />
      </Disclosure>
    </Row>
  );
}

function WhileWaiting({ id, number }: { id: string; number: number }) {
  const refresh = useRefresh("/api/services/{id}", "/api/services/{id}/submissions");
  if (useMe().staff) {
    return (
      <Button component={Link} href={`/staff/reviews/${id}`} size="xs">
        Review it
      </Button>
    );
  }
  return (
    <ConfirmButton
      size="xs"
      confirm={{
        question: `Withdraw submission ${number}?`,
        consequence: "It loses its place in the queue. The sandbox stays as it is.",
        confirmLabel: "Withdraw",
        action: () =>
          api.DELETE("/api/services/{id}/submissions/{number}", {
            params: { path: { id, number } },
          }),
        onSuccess: refresh,
      }}
    >
      Withdraw
    </ConfirmButton>
  );
}
