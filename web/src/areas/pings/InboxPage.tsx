import { Anchor } from "@mantine/core";
import { Link } from "wouter";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { receivedPingsQuery } from "./queries";
import { ReceivedPingRow } from "./ReceivedPingRow";

export default function InboxPage() {
  const search = useSearchText();
  const lead = (
    <>
      The last 90 days, newest first. Get them by text or email too in the{" "}
      <Anchor component={Link} href="/account#pings">
        Account Manager
      </Anchor>
      .
    </>
  );
  return (
    <Page title="My pings" lead={lead}>
      <Panel>
        <SearchField label="Search your pings" placeholder="Words from a ping" />
        <PagedList
          label="Pings"
          query={receivedPingsQuery(search)}
          empty={
            search
              ? { title: "No ping matches", advice: "Try fewer words, or other ones." }
              : { title: "No pings yet", advice: "Join a division to get its pings too." }
          }
        >
          {(ping) => <ReceivedPingRow key={ping.id} ping={ping} />}
        </PagedList>
      </Panel>
    </Page>
  );
}
