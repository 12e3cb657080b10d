import { useQuery } from "@tanstack/react-query";
import { Redirect } from "wouter";
import { useMe } from "@/session/me";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { useTrail } from "../collections";
import { isHome, LIBRARY } from "../places";
import { pageQuery } from "../queries";
import { DraftNotice } from "./DraftNotice";
import { usePageKey } from "./pagesApi";
import { PageTools } from "./PageTools";
import { RevisionPanel } from "./RevisionPanel";

export default function ReadPage() {
  const { internal } = useMe();
  const pageKey = usePageKey();
  const query = useQuery(pageQuery(pageKey));
  const trail = useTrail(pageKey.collection);
  if (isHome(pageKey.collection)) return <Redirect to="/" replace />;
  return (
    <Found query={query} noun="Page" home={LIBRARY}>
      {(page) => {
        const shown = page.published ?? page.draft;
        const tools = internal && <PageTools pageKey={pageKey} page={page} />;
        return (
          shown && (
            <Page title={shown.title} trail={trail} actions={tools}>
              <DraftNotice pageKey={pageKey} page={page} />
              <RevisionPanel page={pageKey} revision={shown} />
            </Page>
          )
        );
      }}
    </Found>
  );
}
