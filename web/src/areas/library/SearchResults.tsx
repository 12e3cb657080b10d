import { Anchor, Text } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { TitleLink } from "@/ui/TitleLink";
import { useCollection } from "./collections";
import { FileRow } from "./files/FileRow";
import { collectionPath, pagePath } from "./places";
import { librarySearchQuery } from "./queries";

export function SearchResults({ search }: { search: string }) {
  const query = useQuery({
    ...librarySearchQuery(search),
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={query}>
      {({ pages, files, more }) => (
        <>
          {pages.length + files.length === 0 && (
            <Empty title="No page or file matches" advice="Try fewer words, or other ones." />
          )}
          {pages.length > 0 && (
            <Section title="Pages">
              <Rows label="Pages found">
                {pages.map((hit) => (
                  <Row key={hit.id}>
                    <TitleLink href={pagePath(hit)}>{hit.title}</TitleLink>
                    <Text size="sm">{hit.excerpt}</Text>
                    <FoundIn collection={hit.collection} />
                  </Row>
                ))}
              </Rows>
            </Section>
          )}
          {files.length > 0 && (
            <Section title="Files">
              <Rows label="Files found">
                {files.map((file) => (
                  <FileRow key={file.id} file={file}>
                    <FoundIn collection={file.collection} />
                  </FileRow>
                ))}
              </Rows>
            </Section>
          )}
          {more && <Notice tone="info">There may be more. Add a word to narrow the search.</Notice>}
        </>
      )}
    </Loaded>
  );
}

function FoundIn({ collection }: { collection: string }) {
  const name = useCollection(collection)?.name;
  return (
    name && (
      <Text size="sm" c="dimmed">
        In{" "}
        <Anchor component={Link} href={collectionPath(collection)}>
          {name}
        </Anchor>
      </Text>
    )
  );
}
