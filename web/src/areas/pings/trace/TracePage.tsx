import { Textarea } from "@mantine/core";
import { useState } from "react";
import { api, body, type Schema } from "@/api/client";
import { Form } from "@/ui/Form";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { useForm } from "@/ui/useForm";
import { Finding } from "./Finding";

export default function TracePage() {
  const [result, setResult] = useState<{ text: string; trace: Schema<"Trace"> }>();
  const form = useForm({
    initial: { text: "" },
    send: (leak) => body(api.POST("/api/traces", { body: leak })),
    onSuccess: (trace, { text }) => setResult({ text, trace }),
  });
  return (
    <Page
      title="Trace a leak"
      lead="Every copy of a ping is marked. You can trace those sent to your own audiences. Each trace goes into the audit log, with your name."
    >
      <Panel>
        <Form form={form} submitLabel="Trace">
          <Textarea
            label="Leaked text"
            description="Paste it as you found it. Do not tidy or retype it: spacing and spelling are the evidence."
            rows={5}
            resize="vertical"
            spellCheck={false}
            autoCorrect="off"
            autoCapitalize="off"
            required
            {...form.field("text")}
          />
        </Form>
      </Panel>
      {result?.text === form.values.text && <Finding trace={result.trace} />}
    </Page>
  );
}
