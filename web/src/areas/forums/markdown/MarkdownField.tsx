import { Paper, Switch, Text, Textarea, type TextareaProps } from "@mantine/core";
import { useDebouncedValue, useDisclosure } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { Ref } from "react";
import { api, body, fetchWithRetries } from "@/api/client";
import { Loaded } from "@/ui/Loaded";
import { Rendered } from "./Rendered";

export function MarkdownField(
  props: TextareaProps & { value: string; ref?: Ref<HTMLTextAreaElement> },
) {
  const [previewing, { toggle }] = useDisclosure();
  const text = props.value.trim();
  return (
    <>
      <Textarea
        description="Markdown works: **bold**, *italic*, `code`, [link](https://…), lists, quotes and tables."
        rows={5}
        resize="vertical"
        maxLength={10_000}
        required
        {...props}
      />
      <Switch label="Preview" checked={previewing} onChange={toggle} />
      {previewing && (
        <Paper component="section" aria-label="Preview" withBorder p="md">
          {text ? <Preview text={text} /> : <Text c="dimmed">Nothing is written yet.</Text>}
        </Paper>
      )}
    </>
  );
}

function Preview({ text }: { text: string }) {
  const [settled] = useDebouncedValue(text, 400);
  const preview = useQuery({
    queryKey: ["/api/forum/preview", settled],
    queryFn: () =>
      body(api.POST("/api/forum/preview", { body: { text: settled }, fetch: fetchWithRetries })),
    placeholderData: keepPreviousData,
    staleTime: "static",
    gcTime: 0,
  });
  return <Loaded query={preview}>{({ html }) => <Rendered html={html} />}</Loaded>;
}
