import { useQuery } from "@tanstack/react-query";
import { useMe } from "@/session/me";
import { Found } from "@/ui/Found";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { useTrail } from "../../collections";
import { isHome, LIBRARY } from "../../places";
import { editablePageQuery } from "../../queries";
import { usePageKey } from "../pagesApi";
import { PageForm } from "./PageForm";

export default function EditPage() {
  const pageKey = usePageKey();
  const query = useQuery(editablePageQuery(pageKey, "editing"));
  const trail = useTrail(pageKey.collection);
  const { internal } = useMe();
  return (
    <Found query={query} noun="Page" home={LIBRARY}>
      {(page) => (
        <Page
          title={
            isHome(pageKey.collection)
              ? "Edit the home page"
              : page.version === 0
                ? "New page"
                : "Edit the page"
          }
          trail={trail}
        >
          {internal ? (
            <PageForm key={pageKey.id} pageKey={pageKey} page={page} />
          ) : (
            <Notice tone="warning">Only internal users can change the library.</Notice>
          )}
        </Page>
      )}
    </Found>
  );
}
