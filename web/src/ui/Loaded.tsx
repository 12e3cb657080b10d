import type { ReactNode } from "react";
import { hasCode } from "@/api/problem";
import { Loading } from "./Loading";
import { RetryNotice } from "./Notice";

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** Shows a query's data. A failed reload keeps what is on screen, and with it any typed input. */
export function Loaded<Data>({ query, children }: Props<Data>) {
  // A suspension is no fault of one section. The page is about to give way to a notice of it.
  const error = hasCode(query.error, "suspended") ? null : query.error;
  return (
    <>
      {error && <RetryNotice error={error} onRetry={query.refetch} />}
      {query.data === undefined ? !error && <Loading /> : children(query.data)}
    </>
  );
}
