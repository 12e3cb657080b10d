import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { Loading } from "./Loading";
import { Notice } from "./Notice";

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** Shows a query's data. A failed reload keeps what is on screen, and with it any typed input. */
export function Loaded<Data>({ query, children }: Props<Data>) {
  const retry = (
    <Button variant="default" size="xs" onClick={() => query.refetch()}>
      Try again
    </Button>
  );
  return (
    <>
      {query.error && (
        <Notice tone="danger" action={retry}>
          {query.error.message}
        </Notice>
      )}
      {query.data === undefined ? !query.error && <Loading /> : children(query.data)}
    </>
  );
}
