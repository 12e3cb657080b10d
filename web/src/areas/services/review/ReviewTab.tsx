import { NativeSelect } from "@mantine/core";
import { PagedList } from "@/ui/PagedList";
import { Section } from "@/ui/Section";
import { useUrlChoice } from "@/ui/useUrlChoice";
import { submissionsQuery } from "../queries";
import type { Service } from "../servicesApi";
import { outcomeOf, OUTCOMES } from "./outcomes";
import { SentBackNotice } from "./SentBackNotice";
import { SubmissionRow } from "./SubmissionRow";
import { SubmitSection } from "./SubmitSection";

export function ReviewTab({ service }: { service: Service }) {
  const [outcome, outcomeSelect] = useUrlChoice("outcome", "Any outcome", OUTCOMES);

  return (
    <>
      <SentBackNotice service={service.id} />
      {service.role && <SubmitSection service={service} />}
      <Section title="History" aside={<NativeSelect aria-label="Outcome" {...outcomeSelect} />}>
        <PagedList
          label="Submissions"
          query={submissionsQuery(service.id)}
          keeps={(submission) => !outcome || outcomeOf(submission) === outcome}
          empty={
            outcome
              ? { title: "No submission matches", advice: "Try another outcome." }
              : { title: "Nothing submitted yet", advice: "Every submission stays here." }
          }
        >
          {(submission) => <SubmissionRow key={submission.number} submission={submission} />}
        </PagedList>
      </Section>
    </>
  );
}
