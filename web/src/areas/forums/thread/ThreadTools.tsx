import { TextInput } from "@mantine/core";
import { navigate } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { boardPath } from "../places";
import type { Thread } from "../queries";
import { MoveDialog } from "./MoveDialog";

function change(id: string, changes: Schema<"ThreadChanges">) {
  return api.PATCH("/api/forum/threads/{id}", { params: { path: { id } }, body: changes });
}

/** What the starter and the moderators can do to a thread. */
export function ThreadTools({ thread }: { thread: Thread }) {
  const { id, title, board, pinned, locked } = thread;
  const refresh = useRefresh("/api/forum/threads/{id}");
  return (
    <>
      {thread.may_rename && (
        <DialogButton
          size="xs"
          title="Rename the thread"
          dialog={(close) => <RenameForm thread={thread} onClose={close} />}
        >
          Rename
        </DialogButton>
      )}
      {thread.may_moderate && (
        <>
          <ActionButton
            size="xs"
            action={() => change(id, { pinned: !pinned })}
            onSuccess={refresh}
          >
            {pinned ? "Unpin" : "Pin"}
          </ActionButton>
          <ActionButton
            size="xs"
            action={() => change(id, { locked: !locked })}
            onSuccess={refresh}
          >
            {locked ? "Unlock" : "Lock"}
          </ActionButton>
          <DialogButton
            size="xs"
            title="Move the thread"
            dialog={(close) => <MoveDialog thread={thread} onClose={close} />}
          >
            Move
          </DialogButton>
        </>
      )}
      {thread.may_delete && (
        <ConfirmButton
          size="xs"
          c="var(--mantine-color-error)"
          confirm={{
            question: `Delete “${title}”?`,
            consequence: "All its posts are erased. This cannot be undone.",
            confirmLabel: "Delete",
            action: () => api.DELETE("/api/forum/threads/{id}", { params: { path: { id } } }),
            onSuccess: () => navigate(boardPath(board), { replace: true }),
          }}
        >
          Delete thread
        </ConfirmButton>
      )}
    </>
  );
}

function RenameForm({ thread, onClose }: { thread: Thread; onClose: () => void }) {
  const refresh = useRefresh("/api/forum/threads/{id}");
  const form = useForm({
    initial: { title: thread.title },
    send: (values) => change(thread.id, values),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Rename" onCancel={onClose}>
      <TextInput label="Title" maxLength={120} required {...form.field("title")} />
    </Form>
  );
}
