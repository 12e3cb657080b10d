import { Text } from "@mantine/core";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { StatusBadge } from "@/ui/StatusBadge";
import { RelativeTime } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import { reviewQueueQuery } from "../queries";

export default function QueuePage() {
  const search = useSearchText();
  return (
    <Page title="Reviews" lead="The submissions that wait for staff, oldest first.">
      <Panel>
        <SearchField label="Search submissions" placeholder="A Service's name" />
        <PagedList
          label="Submissions"
          query={reviewQueueQuery(search)}
          empty={
            search
              ? { title: "No submission matches", advice: "Try fewer words, or other ones." }
              : { title: "Nothing is waiting", advice: "What a team submits shows here." }
          }
        >
          {({ service, name, production, submitted_by, submitted_at }) => (
            <Row
              key={service}
              tight
              aside={
                <StatusBadge tone={production ? "neutral" : "info"}>
                  {production ? "A change" : "New"}
                </StatusBadge>
              }
            >
              <TitleLink href={`/staff/reviews/${service}`}>{name}</TitleLink>
              <Text size="xs" c="dimmed">
                Submitted by {submitted_by.name}, <RelativeTime at={submitted_at} />
              </Text>
            </Row>
          )}
        </PagedList>
      </Panel>
    </Page>
  );
}
