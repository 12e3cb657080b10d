import { Text } from "@mantine/core";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { Section } from "@/ui/Section";
import { RelativeTime } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import { runPath } from "../places";
import { runsQuery } from "../queries";
import { VerdictBadge } from "./Verdict";

export function RunsSection({ collection }: { collection: string }) {
  const search = useSearchText();
  return (
    <Section title="Runs" lead="They are kept for 30 days.">
      <SearchField label="Search the runs" placeholder="File or person" />
      <PagedList
        label="Runs"
        query={runsQuery(collection, search)}
        empty={
          search
            ? { title: "No run matches", advice: "Try other words." }
            : { title: "No runs yet", advice: "Upload a build to start one." }
        }
      >
        {(run) => (
          <Row key={run.id} tight aside={<VerdictBadge status={run.status} />}>
            <TitleLink href={runPath({ collection, id: run.id })}>{run.file_name}</TitleLink>
            <Text size="sm" c="dimmed">
              {run.started_by}, <RelativeTime at={run.started_at} />
            </Text>
          </Row>
        )}
      </PagedList>
    </Section>
  );
}
