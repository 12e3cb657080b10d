import { Anchor, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import type { Place } from "@/ui/Trail";

interface Props<Item> {
  title: string;
  /** Where the whole list is. */
  all: Place;
  items: Item[];
  empty: string;
  /** Gives a `Row` with a key. */
  children: (item: Item) => ReactNode;
}

/** The first few of a list that has a page of its own. */
export function Digest<Item>({ title, all, items, empty, children }: Props<Item>) {
  const link = (
    <Anchor component={Link} href={all.href} fz="sm">
      {all.label}
    </Anchor>
  );
  return (
    <Section title={title} aside={link}>
      {items.length > 0 ? (
        <Rows label={title}>{items.map(children)}</Rows>
      ) : (
        <Text c="dimmed">{empty}</Text>
      )}
    </Section>
  );
}
