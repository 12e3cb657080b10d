import { useParams } from "wouter";
import { api, body, type Schema } from "@/api/client";
import type { ItemKey } from "../places";

export type LibraryPage = Schema<"LibraryPage">;
export type Revision = Schema<"PageRevision">;
export type PageNode = Schema<"PageNode">;

/** What an editor decides about a page. */
export type Content = Pick<Revision, "title" | "body" | "internal_only">;

/** The page that the address names. */
export function usePageKey(): ItemKey {
  const { collection, id } = useParams<{ collection: string; id: string }>();
  return { collection, id };
}

export function savePage(
  path: ItemKey,
  content: Content,
  how: { version: number; publish: boolean },
) {
  const { title, internal_only } = content;
  return body(
    api.PUT("/api/collections/{collection}/pages/{id}", {
      params: { path },
      body: { title, internal_only, body: content.body, ...how },
    }),
  );
}

/** Where the images of a page are. Each one's id follows. */
export function imageFolder({ collection, id }: ItemKey): string {
  return `/api/collections/${collection}/pages/${id}/images/`;
}
