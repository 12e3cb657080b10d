import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { FlaskConical } from "lucide-react";
import { Link, useParams } from "wouter";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { findCollection } from "./collections";
import { FilesSection } from "./files/FilesSection";
import { PagesSection } from "./pages/PagesSection";
import { LIBRARY, testPath } from "./places";
import { collectionsQuery } from "./queries";

export default function CollectionPage() {
  const { collection } = useParams<{ collection: string }>();
  const query = useQuery({ ...collectionsQuery, select: (all) => findCollection(all, collection) });
  const search = useSearchText();
  return (
    <Found query={query} noun="Collection" home={LIBRARY}>
      {({ name, description, has_test }) => (
        <Page
          title={name}
          lead={description}
          trail={[LIBRARY]}
          actions={
            has_test && (
              <Button
                component={Link}
                href={testPath(collection)}
                variant="default"
                leftSection={<FlaskConical size={16} />}
              >
                Test your build
              </Button>
            )
          }
        >
          <SearchField label={`Search ${name}`} placeholder="Find a page or file by its name" />
          <PagesSection collection={collection} search={search} />
          <FilesSection collection={collection} search={search} />
        </Page>
      )}
    </Found>
  );
}
