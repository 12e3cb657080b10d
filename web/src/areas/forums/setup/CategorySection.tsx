import { Group, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { BoardForm } from "./BoardForm";
import { BoardRow } from "./BoardRow";
import { CategoryForm } from "./CategoryForm";

interface Props {
  setup: Schema<"ForumSetup">;
  category: Schema<"BoardSetupCategory">;
}

export function CategorySection({ setup, category }: Props) {
  const { id, name, boards } = category;
  const refresh = useRefresh("/api/admin/forum");
  const buttons = (
    <Group gap="xs">
      <DialogButton
        size="xs"
        title="Add a board"
        dialog={(close) => <BoardForm setup={setup} category={id} onClose={close} />}
      >
        Add a board
      </DialogButton>
      <DialogButton
        size="xs"
        title="Edit the category"
        dialog={(close) => (
          <CategoryForm categories={setup.categories} category={category} onClose={close} />
        )}
      >
        Edit category
      </DialogButton>
      {boards.length === 0 && (
        <ConfirmButton
          size="xs"
          confirm={{
            question: `Delete ${name}?`,
            consequence: "It has no boards, so nothing else is lost.",
            confirmLabel: "Delete",
            action: () =>
              api.DELETE("/api/admin/forum/categories/{id}", { params: { path: { id } } }),
            onSuccess: refresh,
          }}
        >
          Delete category
        </ConfirmButton>
      )}
    </Group>
  );
  return (
    <Section title={name} aside={buttons}>
      {boards.length > 0 ? (
        <Rows label={name}>
          {boards.map((board) => (
            <BoardRow key={board.id} setup={setup} category={id} board={board} />
          ))}
        </Rows>
      ) : (
        <Text size="sm" c="dimmed">
          Members see this category once it has a board that they may read.
        </Text>
      )}
    </Section>
  );
}
