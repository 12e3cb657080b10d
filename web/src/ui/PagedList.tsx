import { Button } from "@mantine/core";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ListPage } from "@/api/paging";
import type { ListQuery } from "@/api/reads";
import { Empty, type EmptyText } from "./Empty";
import { Loaded } from "./Loaded";
import { Rows } from "./Rows";

interface Props<Page extends ListPage<unknown>> {
  label: string;
  query: ListQuery<Page>;
  /** A filter that the server does not offer. */
  keeps?: (item: Page["items"][number]) => boolean;
  empty: EmptyText;
  /** Gives a `Row` with a key. */
  children: (item: Page["items"][number]) => ReactNode;
}

export function PagedList<Page extends ListPage<unknown>>({
  label,
  query,
  keeps = () => true,
  empty,
  children,
}: Props<Page>) {
  const list = useInfiniteQuery({ ...query, placeholderData: keepPreviousData });
  const unfinished = { title: "Nothing found so far", advice: "There is more to look through." };
  const nothing = list.hasNextPage ? unfinished : empty;

  return (
    <Loaded query={list}>
      {(page) => {
        const items = page.items.filter(keeps);
        return (
          <>
            {items.length > 0 ? (
              <Rows label={label}>{items.map(children)}</Rows>
            ) : (
              <Empty {...nothing} />
            )}
            {list.hasNextPage && (
              <Button
                variant="default"
                loading={list.isFetchingNextPage}
                onClick={() => list.fetchNextPage()}
              >
                {items.length > 0 ? "Show more" : "Search further"}
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
