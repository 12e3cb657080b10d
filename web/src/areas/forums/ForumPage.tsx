import { Anchor, Button, Group, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { useMe } from "@/session/me";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { countOf } from "@/ui/numberFormats";
import { Page } from "@/ui/Page";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { RelativeTime } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import { boardPath, unreadPath } from "./places";
import { forumQuery } from "./queries";
import { SearchBox } from "./SearchBox";

export default function ForumPage() {
  const forum = useQuery(forumQuery);
  const advice = useMe().administrator
    ? "Set them up under Forum boards, in the menu."
    : "An administrator sets them up, and chooses who may read each.";
  const subscriptions = (
    <Button component={Link} href="/forum/subscriptions" variant="default">
      Subscriptions
    </Button>
  );
  return (
    <Page title="Forum" actions={subscriptions}>
      <Loaded query={forum}>
        {({ categories }) =>
          categories.length > 0 ? (
            <>
              <SearchBox />
              {categories.map(({ id, name, boards }) => (
                <Section key={id} title={name}>
                  <Rows label={name}>
                    {boards.map((board) => (
                      <BoardRow key={board.id} board={board} />
                    ))}
                  </Rows>
                </Section>
              ))}
            </>
          ) : (
            <Empty title="No boards for you yet" advice={advice} />
          )
        }
      </Loaded>
    </Page>
  );
}

function BoardRow({ board }: { board: Schema<"BoardRow"> }) {
  const { id, name, description, unread, threads, posts, latest } = board;
  return (
    <Row>
      <Group gap="2px 8px">
        <TitleLink href={boardPath(id)}>{name}</TitleLink>
        {unread && <StatusBadge tone="info">Unread</StatusBadge>}
      </Group>
      {description && <Text size="sm">{description}</Text>}
      <Text size="sm" c="dimmed">
        {countOf(threads, "thread")}, {countOf(posts, "post")}
        {latest && (
          <>
            {" · "}
            <Anchor component={Link} href={unreadPath(latest)} c="inherit">
              {latest.title}
            </Anchor>{" "}
            by {latest.last_author}, <RelativeTime at={latest.last_at} />
          </>
        )}
      </Text>
    </Row>
  );
}
