import { Paper, Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { useMe } from "@/session/me";
import { Empty } from "@/ui/Empty";
import { TitleLink } from "@/ui/TitleLink";
import classes from "./CollectionCards.module.css";
import { collectionPath } from "./places";

export function CollectionCards({ collections }: { collections: Schema<"CollectionCard">[] }) {
  const none = useMe().administrator
    ? {
        title: "There is no collection yet",
        advice: "Make the first one under Collections, in the menu.",
      }
    : {
        title: "No collection is open to you yet",
        advice: "Ask an administrator for a right to the ones that you need. They then show here.",
      };
  if (collections.length === 0) return <Empty {...none} />;
  return (
    <ul className={classes.cards} aria-label="Your collections">
      {collections.map(({ id, name, description }) => (
        <Paper key={id} component="li" withBorder p="md" className={classes.card}>
          <TitleLink href={collectionPath(id)}>{name}</TitleLink>
          <Text size="sm" c="dimmed" mt={2}>
            {description}
          </Text>
        </Paper>
      ))}
    </ul>
  );
}
