import { DataList, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Disclosure } from "@/ui/Disclosure";
import { Fact } from "@/ui/Fact";
import { setupQuery } from "../queries";

export function ColumnGuide() {
  const names = useQuery(setupQuery).data?.collections.map(({ name }) => name) ?? [];
  return (
    <Disclosure summary="What the columns are">
      <DataList gap="xs">
        <Fact label="Email">Required. An address that has no account gets one.</Fact>
        <Fact label="Name">Required for a new person. Left empty, it stays as it is.</Fact>
        <Fact label="Location">Left empty, it is removed.</Fact>
        <Fact label="Type">
          Admin, internal or external. Left empty, it stays, and a new person is external.
        </Fact>
        <Fact label="Collections">
          A column for each, under its name{names.length > 0 && ` (${names.join(", ")})`}. Yes, x,
          TRUE or 1 gives the right. No, 0 or an empty cell takes it away.
        </Fact>
        <Fact label="Phone, Id">An export has them, and an import passes over them.</Fact>
      </DataList>
      <Text size="sm" mt="xs">
        The order does not matter, and a title may stand above the header. A column or a person that
        is not in the file stays as it is. An export is a good file to start from.
      </Text>
    </Disclosure>
  );
}
