import { TextInput } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { api, body } from "@/api/client";
import { Form } from "@/ui/Form";
import { Found } from "@/ui/Found";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { useForm } from "@/ui/useForm";
import { MarkdownField } from "./markdown/MarkdownField";
import { boardPath, FORUM, threadPath } from "./places";
import { boardQuery } from "./queries";

export default function NewThreadPage() {
  const { id } = useParams<{ id: string }>();
  const board = useInfiniteQuery(boardQuery(id));
  const form = useForm({
    initial: { title: "", text: "" },
    send: (values) =>
      body(api.POST("/api/forum/boards/{id}/threads", { params: { path: { id } }, body: values })),
    onSuccess: ({ thread }) => navigate(threadPath(thread), { replace: true }),
  });
  return (
    <Found query={board} noun="Board" home={FORUM}>
      {({ name, may }) => (
        <Page title="New thread" trail={[FORUM, { label: name, href: boardPath(id) }]}>
          {may.post || form.values.text ? (
            <Panel>
              <Form
                form={form}
                submitLabel="Post the thread"
                onCancel={() => navigate(boardPath(id))}
              >
                <TextInput label="Title" maxLength={120} required {...form.field("title")} />
                <MarkdownField label="Text" rows={10} {...form.field("text")} />
              </Form>
            </Panel>
          ) : (
            <Notice tone="neutral">You may read this board, but not post in it.</Notice>
          )}
        </Page>
      )}
    </Found>
  );
}
