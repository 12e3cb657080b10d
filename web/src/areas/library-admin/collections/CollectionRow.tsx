import { Anchor, DataList, Text } from "@mantine/core";
import { Link } from "wouter";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Fact } from "@/ui/Fact";
import { countOf } from "@/ui/numberFormats";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { CollectionForm } from "./CollectionForm";

interface Props {
  setup: Schema<"LibrarySetup">;
  collection: Schema<"Collection">;
}

export function CollectionRow({ setup, collection }: Props) {
  const { id, name, description, audiences, test } = collection;
  const refresh = useRefresh("/api/admin/collections");
  const groups = setup.audiences.filter(({ audience }) => audiences.includes(audience));
  const buttons = (
    <>
      <DialogButton
        size="xs"
        aria-label={`Edit ${name}`}
        title="Edit the collection"
        dialog={(close) => <CollectionForm setup={setup} collection={collection} onClose={close} />}
      >
        Edit
      </DialogButton>
      <ConfirmButton
        size="xs"
        aria-label={`Delete ${name}`}
        confirm={{
          question: `Delete ${name}?`,
          consequence:
            "Its files with all their versions, its pages and every right to it are erased. That cannot be undone.",
          confirmLabel: "Delete",
          action: () =>
            api.DELETE("/api/admin/collections/{collection}", {
              params: { path: { collection: id } },
            }),
          onSuccess: refresh,
        }}
      >
        Delete
      </ConfirmButton>
    </>
  );
  return (
    <Row aside={buttons}>
      <Text fw={600}>{name}</Text>
      {description && <Text size="sm">{description}</Text>}
      <DataList gap={2} mt={4}>
        <Fact label="Groups">
          {groups.map(({ name }) => name).join(", ") || "None"} ·{" "}
          <Anchor
            component={Link}
            href={`/admin/rights?collection=${id}`}
            aria-label={`Who has it: ${name}`}
          >
            Who has it
          </Anchor>
        </Fact>
        {test && (
          <Fact label="Test">
            {test.image}, {countOf(test.minutes, "minute")}, {countOf(test.runs_per_day, "run")} a
            day{" "}
            {!setup.has_runner && <StatusBadge tone="warning">No runner is available</StatusBadge>}
          </Fact>
        )}
      </DataList>
    </Row>
  );
}
