import { useQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { useTrail } from "../../collections";
import { LIBRARY, pagePath, type ItemKey } from "../../places";
import { pageQuery, revisionQuery } from "../../queries";
import { savePage, usePageKey, type Revision } from "../pagesApi";
import { RevisionPanel } from "../RevisionPanel";

export default function RevisionPage() {
  const pageKey = usePageKey();
  const { number } = useParams<{ number: string }>();
  const query = useQuery(revisionQuery(pageKey, Number(number)));
  const trail = useTrail(pageKey.collection);
  return (
    <Found query={query} noun="Version" home={LIBRARY}>
      {(revision) => (
        <Page
          title={revision.title}
          lead={`Version ${revision.number}`}
          trail={[...trail, { label: "History", href: pagePath(pageKey, "/history") }]}
          actions={<RestoreButton pageKey={pageKey} revision={revision} />}
        >
          <RevisionPanel page={pageKey} revision={revision} />
        </Page>
      )}
    </Found>
  );
}

function RestoreButton({ pageKey, revision }: { pageKey: ItemKey; revision: Revision }) {
  const refresh = useRefresh("/api/collections/{collection}/pages/{id}");
  const { data: page } = useQuery(pageQuery(pageKey));
  if (!page?.published || page.published.number === revision.number) return null;

  // Going back in time must not open a page that has since been closed.
  const internal_only = revision.internal_only || page.published.internal_only;
  const consequence = [
    "It is published anew, and the current version stays in the history.",
    internal_only && "The page will be internal only.",
    page.draft && `The draft that ${page.draft.saved_by} saved is lost.`,
  ];
  return (
    <ConfirmButton
      variant="filled"
      confirm={{
        question: `Restore version ${revision.number}?`,
        consequence: consequence.filter(Boolean).join(" "),
        confirmLabel: "Restore",
        destructive: page.draft !== null,
        action: async () => {
          const how = { version: page.version, publish: true };
          await savePage(pageKey, { ...revision, internal_only }, how).finally(refresh);
          navigate(pagePath(pageKey));
        },
      }}
    >
      Restore this version
    </ConfirmButton>
  );
}
