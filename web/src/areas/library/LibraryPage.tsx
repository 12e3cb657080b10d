import { useQuery } from "@tanstack/react-query";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { CollectionCards } from "./CollectionCards";
import { collectionsQuery } from "./queries";
import { SearchResults } from "./SearchResults";

export default function LibraryPage() {
  const search = useSearchText();
  const collections = useQuery(collectionsQuery);
  return (
    <Page title="Library" lead="The pages and files of the collections that are open to you.">
      <SearchField label="Search the library" placeholder="Search all pages and files" />
      {search ? (
        <SearchResults search={search} />
      ) : (
        <Loaded query={collections}>
          {({ items }) => <CollectionCards collections={items} />}
        </Loaded>
      )}
    </Page>
  );
}
