import { Button, Group } from "@mantine/core";
import { Link } from "wouter";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Notice } from "@/ui/Notice";
import { pagePath, type ItemKey } from "../places";
import { Byline } from "./Byline";
import { savePage, type LibraryPage } from "./pagesApi";

export function DraftNotice({ pageKey, page }: { pageKey: ItemKey; page: LibraryPage }) {
  const { draft, published, version } = page;
  const refresh = useRefresh("/api/collections/{collection}/pages/{id}", "/api/home");
  if (!draft) return null;
  if (!published) {
    return (
      <Notice tone="info" title="Not published yet">
        Only internal users see this draft. Press Edit to finish and publish it.
      </Notice>
    );
  }

  const actions = (
    <Group gap="xs">
      <Button component={Link} href={pagePath(pageKey, "/edit")} variant="default" size="xs">
        Open the draft
      </Button>
      <ConfirmButton
        size="xs"
        confirm={{
          question: "Discard the draft?",
          consequence: `The draft that ${draft.saved_by} saved is lost. The published page stays as it is.`,
          confirmLabel: "Discard the draft",
          // The API drops a draft that equals the published page.
          action: () => savePage(pageKey, published, { version, publish: false }).finally(refresh),
        }}
      >
        Discard the draft
      </ConfirmButton>
    </Group>
  );
  return (
    <Notice tone="info" title="This page has a draft" action={actions}>
      Saved by <Byline revision={draft} />. Readers see the page below until it is published.
    </Notice>
  );
}
