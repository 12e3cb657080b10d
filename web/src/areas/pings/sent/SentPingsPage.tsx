import { Anchor } from "@mantine/core";
import { Link } from "wouter";
import { countOf } from "@/ui/numberFormats";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { PingHeading } from "../PingHeading";
import { PingText } from "../PingText";
import { sentPingsQuery } from "../queries";

export default function SentPingsPage() {
  const search = useSearchText();
  return (
    <Page title="Sent pings" lead="What you sent in the last 90 days, newest first.">
      <Panel>
        <SearchField label="Search sent pings" placeholder="Words, or an audience" />
        <PagedList
          label="Sent pings"
          query={sentPingsQuery(search)}
          empty={
            search
              ? { title: "No ping matches", advice: "Try fewer words, or other ones." }
              : { title: "Nothing sent yet", advice: "Send a ping, and it shows up here." }
          }
        >
          {(ping) => (
            <Row key={ping.id}>
              <PingHeading ping={ping}>
                <Anchor component={Link} href={`/pings/sent/${ping.id}`}>
                  To {ping.audience}, {countOf(ping.recipients, "recipient")}
                </Anchor>
              </PingHeading>
              <PingText>{ping.text}</PingText>
            </Row>
          )}
        </PagedList>
      </Panel>
    </Page>
  );
}
