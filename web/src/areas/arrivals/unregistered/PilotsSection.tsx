import { Button, Text } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import { useQueryClient } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import type { EmptyText } from "@/ui/Empty";
import { ErrorNotice } from "@/ui/Notice";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { Section } from "@/ui/Section";
import { unregisteredQuery } from "../queries";

export function PilotsSection({ list }: { list: Schema<"MemberList"> }) {
  const { id: corporation } = list.corporation;
  const search = useSearchText();
  const query = unregisteredQuery(corporation, search);
  const queryClient = useQueryClient();
  const { copy, copied, error } = useClipboard();

  function copyNames() {
    const shown = queryClient.getQueryData(query.queryKey)?.pages.flatMap(({ items }) => items);
    if (shown?.length) copy(shown.map(({ name }) => name).join(", "));
  }

  const copyButton = (
    <Button variant="default" onClick={copyNames}>
      {copied ? "Copied" : "Copy names"}
    </Button>
  );
  return (
    <Section
      title="Pilots"
      lead="Copy the names shown, and paste them as the recipients of an in-game mail."
      aside={copyButton}
    >
      <ErrorNotice error={error} />
      <SearchField label="Search pilots" placeholder="Name" />
      <PagedList label="Pilots" query={query} empty={emptyText(search, Boolean(list.read_at))}>
        {({ character_id, name }) => (
          <Row key={character_id}>
            <Text size="sm">{name}</Text>
          </Row>
        )}
      </PagedList>
    </Section>
  );
}

function emptyText(search: string, wasRead: boolean): EmptyText {
  if (search) return { title: "No pilot matches", advice: "They may have registered." };
  return wasRead
    ? { title: "Everyone has registered", advice: "Read the list again when pilots have joined." }
    : { title: "Nobody is known yet", advice: "Have the member list read from the game." };
}
