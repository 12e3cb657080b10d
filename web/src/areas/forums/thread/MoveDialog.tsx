import { NativeSelect } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { Loaded } from "@/ui/Loaded";
import { useForm } from "@/ui/useForm";
import { boardOptions } from "../boardOptions";
import { forumQuery, type Thread } from "../queries";

export function MoveDialog({ thread, onClose }: { thread: Thread; onClose: () => void }) {
  const forum = useQuery(forumQuery);
  const refresh = useRefresh("/api/forum/threads/{id}");
  const form = useForm({
    initial: { board: thread.board },
    send: (values) =>
      api.PUT("/api/forum/threads/{id}/board", {
        params: { path: { id: thread.id } },
        body: values,
      }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Loaded query={forum}>
      {(forum) => (
        <Form form={form} submitLabel="Move" onCancel={onClose}>
          <NativeSelect
            label="Board"
            description="One where you may post. Whoever reads that board can then read the whole thread."
            data={boardOptions(forum, (board) => board.may_post)}
            autoFocus
            {...form.field("board")}
          />
        </Form>
      )}
    </Loaded>
  );
}
