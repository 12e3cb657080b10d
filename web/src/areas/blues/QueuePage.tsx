import { NativeSelect, SimpleGrid } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { useUrlParam } from "@/ui/useUrlParam";
import { blueQueueQuery } from "./queries";
import { ReaderSection } from "./queue/ReaderSection";
import { RequestRow } from "./queue/RequestRow";

const SHELVES = [
  { value: "to_do", label: "To do", empty: "Nothing to do" },
  { value: "blue", label: "Blue", empty: "No alt is blue" },
  { value: "refused", label: "Refused", empty: "Nothing is refused" },
] as const;

export default function QueuePage() {
  const queue = useInfiniteQuery(blueQueueQuery());
  return (
    <Page
      title="Blue requests"
      lead="Decide here, then set or remove the standing in the game, which lets no program do it."
    >
      <Loaded query={queue}>
        {({ reader }) => (
          <>
            <Requests byHand={!reader || reader.trouble !== null} />
            <ReaderSection reader={reader} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Requests({ byHand }: { byHand: boolean }) {
  const search = useSearchText();
  const [show, setShow] = useUrlParam("show");
  const shelf = SHELVES.find(({ value }) => value === show) ?? SHELVES[0];
  const empty = search
    ? { title: "No request matches", advice: "Try fewer words, or another list." }
    : { title: shelf.empty, advice: "Members ask in their Account Manager." };
  return (
    <Panel>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <SearchField label="Search requests" placeholder="An alt, its owner or corporation" />
        <NativeSelect
          aria-label="Show"
          data={SHELVES.map(({ value, label }) => ({ value, label }))}
          value={shelf.value}
          onChange={(event) => setShow(event.currentTarget.value)}
        />
      </SimpleGrid>
      <PagedList
        label="Requests"
        query={blueQueueQuery({ show: shelf.value, search })}
        empty={empty}
      >
        {(blue) => <RequestRow key={blue.character_id} blue={blue} byHand={byHand} />}
      </PagedList>
    </Panel>
  );
}
