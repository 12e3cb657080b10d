import { Button, Group, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import type { ItemKey } from "../../places";
import { editablePageQuery } from "../../queries";
import { RevisionPanel } from "../RevisionPanel";

interface Props {
  pageKey: ItemKey;
  /** The API's, which says who saved. */
  message: string;
  /** Gets the version that was offered for a look, so that a later save collides again. */
  onSaveOver: (version: number) => void;
}

export function CollisionNotice({ pageKey, message, onSaveOver }: Props) {
  const query = useQuery(editablePageQuery(pageKey, "comparing"));
  const choices = (
    <Loaded query={query}>
      {({ draft, published, version }) => {
        const theirs = draft ?? published;
        if (!theirs) {
          return (
            <Button variant="default" size="xs" onClick={() => onSaveOver(version)}>
              Save mine as a new page
            </Button>
          );
        }
        return (
          <Group gap="xs">
            <DialogButton
              size="xs"
              title={theirs.title}
              dialog={(close) => (
                <Stack>
                  <RevisionPanel page={pageKey} revision={theirs} />
                  <Button variant="default" onClick={close}>
                    Back to mine
                  </Button>
                </Stack>
              )}
            >
              Look at theirs
            </DialogButton>
            <ConfirmButton
              size="xs"
              confirm={{
                question: "Save yours over theirs?",
                consequence: draft
                  ? `The draft that ${theirs.saved_by} saved is lost. Copy what you need from it first.`
                  : `What ${theirs.saved_by} published stays in the page's history.`,
                confirmLabel: "Save mine",
                destructive: draft !== null,
                action: () => onSaveOver(version),
              }}
            >
              Save mine over it
            </ConfirmButton>
          </Group>
        );
      }}
    </Loaded>
  );
  return (
    <Notice tone="warning" title="Yours is not saved yet" action={choices}>
      {message} All that you wrote is still here.
    </Notice>
  );
}
