import { Button } from "@mantine/core";
import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Link, useParams } from "wouter";
import { navigate } from "wouter/use-browser-location";
import type { Schema } from "@/api/client";
import { Found } from "@/ui/Found";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { Prose } from "@/ui/Prose";
import { Section } from "@/ui/Section";
import { Time } from "@/ui/Time";
import { submissionsQuery, termsQuery } from "../queries";
import { SettingsView } from "../settings/SettingsView";
import { VerdictSection } from "./VerdictSection";

const QUEUE = { label: "Reviews", href: "/staff/reviews" };

export default function ReviewPage() {
  const { id } = useParams<{ id: string }>();
  const history = (
    <Button component={Link} href={`/services/${id}/review`} variant="default">
      The Service and its history
    </Button>
  );
  return (
    <Found query={useInfiniteQuery(submissionsQuery(id))} noun="Service" home={QUEUE}>
      {({ items: [submission] }) => (
        <Page title={`Review ${submission?.name ?? "a Service"}`} trail={[QUEUE]} actions={history}>
          {submission && !submission.verdict ? (
            // The terms were ticked for one submission, and must not hold for its successor.
            <Review key={submission.number} submission={submission} />
          ) : (
            <Notice tone="neutral">No submission of this Service is waiting.</Notice>
          )}
        </Page>
      )}
    </Found>
  );
}

function Review({ submission }: { submission: Schema<"Submission"> }) {
  const { service, number, settings, production, note, submitted_by, submitted_at } = submission;
  const lead = (
    <>
      By {submitted_by.name}, <Time at={submitted_at} />.{" "}
      {production
        ? "What differs from production is marked."
        : "It is not in production yet, so all of this is new."}
    </>
  );
  return (
    <>
      <Section title={`Submission ${number}`} lead={lead}>
        {note && (
          <Notice tone="neutral" title="The team's note">
            <Prose>{note}</Prose>
          </Notice>
        )}
        <SettingsView service={service} settings={settings} before={production} />
      </Section>
      <Loaded query={useQuery(termsQuery)}>
        {({ checklist }) => (
          <VerdictSection
            submission={submission}
            checklist={checklist}
            onDecided={() => navigate(QUEUE.href)}
          />
        )}
      </Loaded>
    </>
  );
}
