import { Group, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { TitleLink } from "@/ui/TitleLink";
import { useTrail } from "../../collections";
import { InternalBadge } from "../../InternalBadge";
import { LIBRARY, pagePath } from "../../places";
import { pageQuery, revisionsQuery } from "../../queries";
import { Byline } from "../Byline";
import { usePageKey } from "../pagesApi";

export default function HistoryPage() {
  const path = usePageKey();
  const query = useQuery(pageQuery(path));
  const trail = useTrail(path.collection);
  return (
    <Found query={query} noun="Page" home={LIBRARY}>
      {({ published }) => (
        <Page
          title="History"

          trail={[...trail, { label: published?.title ?? "Page", href: pagePath(path) }]}
        >
          <Section title="Published versions" lead="Open one to read or restore it.">
            <PagedList
              label="Versions"
              query={revisionsQuery(path)}
              empty={{ title: "No history yet", advice: "It begins when the page is published." }}
            >
              {(revision) => (
                <Row key={revision.number}>
                  <Group gap="xs">
                    <TitleLink
                      href={`${pagePath(path, "/history")}/${revision.number}`}
                    >{`Version ${revision.number}: ${revision.title}`}</TitleLink>
                    {revision.number === published?.number && (
                      <StatusBadge tone="success">Current</StatusBadge>
                    )}
                    {revision.internal_only && <InternalBadge />}
                  </Group>
                  <Text size="sm" c="dimmed">
                    <Byline revision={revision} />
                  </Text>
                </Row>
              )}
            </PagedList>
          </Section>
        </Page>
      )}
    </Found>
  );
}
