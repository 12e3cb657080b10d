import type { ReactNode } from "react";
import { Empty, type EmptyText } from "./Empty";
import { Rows } from "./Rows";
import { SearchField, useSearchText } from "./SearchField";

interface Props<Item> {
  label: string;
  placeholder: string;
  items: Item[];
  /** What the search looks through. */
  textOf: (item: Item) => string;
  empty: EmptyText;
  /** Gives a `Row` with a key. */
  children: (item: Item) => ReactNode;
}

/** A list that comes whole, and so is searched in the browser. */
export function FilteredList<Item>({
  label,
  placeholder,
  items,
  textOf,
  empty,
  children,
}: Props<Item>) {
  const words = useSearchText().toLowerCase().split(/\s+/);
  if (items.length === 0) return <Empty {...empty} />;
  const found = items.filter((item) =>
    words.every((word) => textOf(item).toLowerCase().includes(word)),
  );
  return (
    <>
      <SearchField label={`Search ${label.toLowerCase()}`} placeholder={placeholder} />
      {found.length > 0 ? (
        <Rows label={label}>{found.map(children)}</Rows>
      ) : (
        <Empty title="Nothing matches" advice="Try fewer words, or other ones." />
      )}
    </>
  );
}
