import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { MarkdownField } from "../markdown/MarkdownField";

interface Props {
  thread: string;
  post: Schema<"ForumPost">;
  onClose: () => void;
}

export function PostEditor({ thread, post: { number, text, edits }, onClose }: Props) {
  const refresh = useRefresh("/api/forum/threads/{id}");
  // Also on giving up, which may be because someone else's edit came first.
  const finish = () => refresh().then(onClose);
  const form = useForm({
    initial: { text: text ?? "", edits },
    send: (revision) =>
      api.PUT("/api/forum/threads/{id}/posts/{number}", {
        params: { path: { id: thread, number } },
        body: revision,
      }),
    onSuccess: finish,
  });
  return (
    <Form form={form} submitLabel="Save" onCancel={finish}>
      <MarkdownField label="Text" rows={8} autoFocus {...form.field("text")} />
    </Form>
  );
}
