import { Anchor, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { TitleLink } from "@/ui/TitleLink";
import { boardPath, FORUM } from "./places";
import { subscriptionsQuery } from "./queries";
import { SubscribeButton } from "./SubscribeButton";
import { ThreadSummary } from "./ThreadSummary";

export default function SubscriptionsPage() {
  const search = useSearchText();
  const lead = (
    <>
      You get a mail for each new thread or reply, unless you stop those in the{" "}
      <Anchor component={Link} href="/account#pings">
        Account Manager
      </Anchor>
      .
    </>
  );
  return (
    <Page title="Subscriptions" lead={lead} trail={[FORUM]}>
      <Panel>
        <SearchField label="Search your subscriptions" placeholder="A board or a title" />
        <PagedList
          label="Subscriptions"
          query={subscriptionsQuery(search)}
          empty={
            search
              ? { title: "Nothing matches", advice: "Try fewer words, or other ones." }
              : { title: "No subscriptions", advice: "Press Subscribe on a board or a thread." }
          }
        >
          {(one) => <SubscriptionRow key={one.thread?.id ?? one.board} subscription={one} />}
        </PagedList>
      </Panel>
    </Page>
  );
}

function SubscriptionRow({ subscription }: { subscription: Schema<"Subscription"> }) {
  const { board, board_name, thread } = subscription;
  const topic = thread ? { thread: thread.id } : { board };
  return (
    <Row aside={<SubscribeButton size="xs" topic={topic} subscribed />}>
      {thread ? (
        <ThreadSummary thread={thread} />
      ) : (
        <TitleLink href={boardPath(board)}>{board_name}</TitleLink>
      )}
      <Text size="sm" c="dimmed">
        {thread ? `In ${board_name}` : "Every new thread of this board"}
      </Text>
    </Row>
  );
}
