import { Button } from "@mantine/core";
import { keepPreviousData, useInfiniteQuery, type QueryKey } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { fillPage, type FetchPage } from "@/api/paging";
import { Empty, type EmptyText } from "./Empty";
import { Loaded } from "./Loaded";
import { Rows } from "./Rows";

interface Props<Item> {
  label: string;
  /** Must hold every filter that `fetchPage` uses. */
  queryKey: QueryKey;
  fetchPage: FetchPage<Item>;
  refetchInterval?: number;
  empty: EmptyText;
  /** Gives a `Row` with a key. */
  children: (item: Item) => ReactNode;
}

export function PagedList<Item>({
  label,
  queryKey,
  fetchPage,
  refetchInterval,
  empty,
  children,
}: Props<Item>) {
  const list = useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => fillPage(fetchPage, pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    placeholderData: keepPreviousData,
    refetchInterval,
  });
  const unfinished = { title: "Nothing found so far", advice: "There is more to look through." };
  const nothing = list.hasNextPage ? unfinished : empty;

  return (
    <Loaded query={list}>
      {(items) => (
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
      )}
    </Loaded>
  );
}
