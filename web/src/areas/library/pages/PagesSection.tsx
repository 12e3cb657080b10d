import { Button, Group } from "@mantine/core";
import { Plus } from "lucide-react";
import { navigate } from "wouter/use-browser-location";
import { useMe } from "@/session/me";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { TitleLink } from "@/ui/TitleLink";
import { InternalBadge } from "../InternalBadge";
import { pagePath } from "../places";
import { pagesQuery } from "../queries";
import { newPageId } from "./newPageId";

export function PagesSection({ collection, search }: { collection: string; search: string }) {
  const { internal } = useMe();
  const none = {
    title: "No pages yet",
    advice: internal ? "Write the first one." : "Look again later.",
  };
  return (
    <Section
      title="Pages"
      aside={
        internal && (
          <Button
            variant="default"
            size="xs"
            leftSection={<Plus size={14} />}
            onClick={() => navigate(pagePath({ collection, id: newPageId() }, "/edit"))}
          >
            New page
          </Button>
        )
      }
    >
      <PagedList
        label="Pages"
        query={pagesQuery(collection, search)}
        empty={
          search
            ? { title: "No title matches", advice: "The library's search also looks inside pages." }
            : none
        }
      >
        {({ id, title, published, has_draft, internal_only }) => (
          <Row key={id}>
            <Group gap="xs">
              <TitleLink href={pagePath({ collection, id })}>{title}</TitleLink>
              {internal_only && <InternalBadge />}
              {has_draft && (
                <StatusBadge tone="neutral">
                  {published ? "Has a draft" : "Not published"}
                </StatusBadge>
              )}
            </Group>
          </Row>
        )}
      </PagedList>
    </Section>
  );
}
