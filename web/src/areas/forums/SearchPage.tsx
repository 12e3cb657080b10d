import { NativeSelect, SimpleGrid, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { Empty } from "@/ui/Empty";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { RelativeTime } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import { useUrlParam } from "@/ui/useUrlParam";
import { boardOptions } from "./boardOptions";
import { FORUM, threadPath } from "./places";
import { forumQuery, hasWord, postSearchQuery } from "./queries";

export default function SearchPage() {
  const search = useSearchText();
  const [board, setBoard] = useUrlParam("board");
  const { data: forum } = useQuery(forumQuery);

  return (
    <Page title="Search the forum" trail={[FORUM]}>
      <Panel>
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
          <SearchField label="Search the forum" placeholder="Whole words" />
          <NativeSelect
            aria-label="Board"
            data={[{ value: "", label: "All boards" }, ...(forum ? boardOptions(forum) : [])]}
            value={board}
            onChange={(event) => setBoard(event.currentTarget.value)}
          />
        </SimpleGrid>
        {hasWord(search) ? (
          <PagedList
            label="Posts found"
            query={postSearchQuery(search, board || undefined)}
            empty={{
              title: "No post matches",
              advice: "Only whole words match. Try fewer, or other ones.",
            }}
          >
            {(hit) => <HitRow key={`${hit.thread}/${hit.number}`} hit={hit} />}
          </PagedList>
        ) : (
          <Empty
            title="Type a word or more"
            advice="You get the posts that have them all, newest first."
          />
        )}
      </Panel>
    </Page>
  );
}

function HitRow({ hit }: { hit: Schema<"ForumHit"> }) {
  return (
    <Row>
      <TitleLink href={threadPath(hit.thread, hit.number)}>{hit.title}</TitleLink>
      <Text size="sm">{hit.excerpt}</Text>
      <Text size="sm" c="dimmed">
        {hit.author} in {hit.board_name}, <RelativeTime at={hit.at} />
      </Text>
    </Row>
  );
}
