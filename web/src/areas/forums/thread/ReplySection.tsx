import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Panel } from "@/ui/Panel";
import { MarkdownField } from "../markdown/MarkdownField";
import type { Thread } from "../queries";
import type { Reply } from "./useReply";

export function ReplySection({ thread, reply: { form, input } }: { thread: Thread; reply: Reply }) {
  // A draft outlasts the right to send it, so that it can still be copied.
  if (!thread.may_reply && !form.values.text) {
    return (
      <Notice tone="neutral">
        {thread.locked ? "This thread is locked." : "You may read this board, but not post in it."}
      </Notice>
    );
  }
  return (
    <Panel>
      <Form form={form} submitLabel="Post the reply">
        <MarkdownField label="Your reply" ref={input} {...form.field("text")} />
      </Form>
    </Panel>
  );
}
