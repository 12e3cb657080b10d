import { useMutation } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { ApiError } from "@/api/problem";
import { useMe } from "@/session/me";
import { pagePath, type ItemKey } from "../../places";
import { savePage, type Content, type LibraryPage } from "../pagesApi";
import { keepEdit, readKeptEdit } from "./keptEdit";

const BLANK: Content = {
  title: "",
  internal_only: false,
  body: { type: "doc", content: [{ type: "paragraph" }] },
};

interface Save {
  content: Content;
  version: number;
  publish: boolean;
}

/** The work on one page, from its opening to its publishing. */
export function usePageEdit(pageKey: ItemKey, page: LibraryPage) {
  const storageKey = `page-edit/${useMe().id}/${pageKey.id}`;
  const [kept] = useState(() => readKeptEdit(storageKey));
  const [saved, setSaved] = useState<Content>(page.draft ?? page.published ?? BLANK);
  const [content, setContent] = useState(kept?.content ?? saved);
  const [version, setVersion] = useState(kept?.version ?? page.version);
  const unsaved = content !== saved;
  const forget = () => keepEdit(storageKey, null);

  useEffect(() => {
    keepEdit(storageKey, unsaved ? { content, version } : null);
  }, [storageKey, unsaved, content, version]);

  const saving = useMutation({
    mutationFn: async ({ content, ...how }: Save) => {
      if (!content.title.trim()) throw untitled();
      return savePage(pageKey, content, how);
    },
    onSuccess(result, sent) {
      setVersion(result.version);
      setSaved(sent.content);
      if (!sent.publish) return;
      forget();
      navigate(pagePath(pageKey));
    },
  });

  return {
    content,
    unsaved,
    /** False until a new page's first save. */
    exists: version > 0,
    recovered: kept !== null && kept.version === version,
    saving,
    change: (part: Partial<Content>) => setContent((others) => ({ ...others, ...part })),
    save: (publish: boolean, over = version) => saving.mutate({ content, version: over, publish }),
    forget,
  };
}

function untitled(): ApiError {
  return new ApiError({
    status: 422,
    code: "invalid_field",
    detail: "Give the page a title.",
    field: "title",
  });
}
