export interface ListPage<Item> {
  items: Item[];
  next: string | null;
}

export type FetchPage<Item> = (cursor?: string) => Promise<ListPage<Item>>;

const ENOUGH_ITEMS = 10;
const MOST_REQUESTS = 10;

/** A search can give short or empty pages before its end. This joins a few of them into one. */
export async function fillPage<Page extends ListPage<unknown>>(
  fetchPage: (cursor?: string) => Promise<Page>,
  cursor?: string,
): Promise<Page> {
  const first = await fetchPage(cursor);
  let { items, next } = first;
  for (let sent = 1; next && items.length < ENOUGH_ITEMS && sent < MOST_REQUESTS; sent++) {
    const page = await fetchPage(next);
    items = [...items, ...page.items];
    next = page.next;
  }
  return { ...first, items, next };
}
