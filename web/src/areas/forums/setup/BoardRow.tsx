import { DataList, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Fact } from "@/ui/Fact";
import { Row } from "@/ui/Rows";
import { BoardForm } from "./BoardForm";

interface Props {
  setup: Schema<"ForumSetup">;
  category: string;
  board: Schema<"BoardSetup">;
}

export function BoardRow({ setup, category, board }: Props) {
  const { id, name, description, access, empty } = board;
  const refresh = useRefresh("/api/admin/forum");
  const namesOf = (list: string[]) =>
    setup.audiences
      .filter(({ audience }) => list.includes(audience))
      .map(({ name }) => name)
      .join(", ");
  const buttons = (
    <>
      <DialogButton
        size="xs"
        title="Edit the board"
        dialog={(close) => (
          <BoardForm setup={setup} category={category} board={board} onClose={close} />
        )}
      >
        Edit
      </DialogButton>
      {empty && (
        <ConfirmButton
          size="xs"
          confirm={{
            question: `Delete ${name}?`,
            consequence: "It has no threads, so no post is lost.",
            confirmLabel: "Delete",
            action: () => api.DELETE("/api/admin/forum/boards/{id}", { params: { path: { id } } }),
            onSuccess: refresh,
          }}
        >
          Delete
        </ConfirmButton>
      )}
    </>
  );
  return (
    <Row aside={buttons}>
      <Text fw={600}>{name}</Text>
      {description && <Text size="sm">{description}</Text>}
      <DataList gap={2} mt={4}>
        <Fact label="Readers">{namesOf(access.readers) || "Only moderators"}</Fact>
        <Fact label="Posters">{describePosters(access.posters) ?? namesOf(access.posters)}</Fact>
        <Fact label="Moderators">{namesOf(access.moderators) || "Nobody"}</Fact>
      </DataList>
    </Row>
  );
}

/** "Everyone" would read as if a closed board were open. */
function describePosters(posters: string[]): string | undefined {
  if (posters.length === 0) return "Only moderators";
  return posters.includes("alliance") ? "All its readers" : undefined;
}
