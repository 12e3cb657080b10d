import { Group, Text, Title } from "@mantine/core";
import type { Schema } from "@/api/client";
import { useMe } from "@/session/me";
import { hasModule } from "@/session/site";
import { CollectionCards } from "../CollectionCards";
import { HOME_PAGE } from "../places";
import { DraftNotice } from "./DraftNotice";
import type { LibraryPage } from "./pagesApi";
import { PageTools } from "./PageTools";
import { RevisionPanel } from "./RevisionPanel";

/** The library's part of the home page: its editable text, and the reader's collections. */
export function HomeArticle({ page, collections }: NonNullable<Schema<"Home">["library"]>) {
  const { internal, alliance_member } = useMe();
  const isPilot = hasModule("alliance") && alliance_member;
  // An alliance may make no use of its library, and its pilots need not be told so every day.
  const bare = !page.published && collections.length === 0;
  if (bare && isPilot && !internal) return null;
  return (
    <>
      <Article page={page} />
      <CollectionCards collections={collections} />
    </>
  );
}

function Article({ page }: { page: LibraryPage }) {
  const { internal } = useMe();
  const shown = page.published ?? page.draft;
  return (
    <>
      <Group gap="xs" mt="sm">
        <Title order={2} fz="1.375rem" flex="1 1 8rem">
          {shown?.title ?? "Library"}
        </Title>
        {internal && <PageTools pageKey={HOME_PAGE} page={page} />}
      </Group>
      <DraftNotice pageKey={HOME_PAGE} page={page} />
      {shown && <RevisionPanel page={HOME_PAGE} revision={shown} />}
      {!shown && internal && <Text c="dimmed">Press Edit to write what everyone reads here.</Text>}
    </>
  );
}
