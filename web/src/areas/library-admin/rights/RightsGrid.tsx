import { Box, Group, NativeSelect, Stack } from "@mantine/core";
import type { Schema } from "@/api/client";
import { PagedList } from "@/ui/PagedList";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { useUrlChoice } from "@/ui/useUrlChoice";
import { rightsQuery } from "../queries";
import { moveByArrowKeys } from "./moveByArrowKeys";
import { PersonRights } from "./PersonRights";
import classes from "./RightsGrid.module.css";
import { SourceLegend } from "./sources";

/** With more, each box carries its label, as on a phone, so that nothing scrolls sideways. */
const MOST_COLUMNS = 9;

export function RightsGrid({ collections }: { collections: Schema<"Collection">[] }) {
  const search = useSearchText();
  const filters = Object.fromEntries(collections.map(({ id, name }) => [id, `Who has ${name}`]));
  const [collection, collectionSelect] = useUrlChoice("collection", "Everyone", filters);
  return (
    <>
      <Group gap="sm">
        <Box flex="3 1 16rem">
          <SearchField label="Search people" placeholder="Name or email" />
        </Box>
        <NativeSelect aria-label="Collection" flex="1 1 12rem" {...collectionSelect} />
      </Group>
      <SourceLegend />
      <Stack
        className={classes.grid}
        data-columns={collections.length <= MOST_COLUMNS}
        onKeyDown={moveByArrowKeys}
      >
        {/* Each box names its collection to a screen reader. */}
        <div className={classes.headings} aria-hidden>
          <span>Person</span>
          {collections.map(({ id, name }) => (
            <span key={id}>{name}</span>
          ))}
        </div>
        <PagedList
          label="People"
          query={rightsQuery({ search, collection })}
          empty={{ title: "Nobody matches", advice: "Try fewer words, or another collection." }}
        >
          {(person) => <PersonRights key={person.id} person={person} collections={collections} />}
        </PagedList>
      </Stack>
    </>
  );
}
