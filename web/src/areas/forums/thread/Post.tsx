import { Button, Group, Paper, Stack, Text } from "@mantine/core";
import { useEffect, useRef, useState } from "react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { RelativeTime } from "@/ui/Time";
import { Rendered } from "../markdown/Rendered";
import { PostEditor } from "./PostEditor";
import { PostHeading } from "./PostHeading";

const QUIET = { variant: "subtle", size: "xs", px: "xs" };

interface Props {
  thread: string;
  post: Schema<"ForumPost">;
  /** The address points at this one. */
  wanted: boolean;
  /** Left out for those who may not reply. */
  onQuote?: (author: string, text: string) => void;
}

export function Post({ thread, post, wanted, onQuote }: Props) {
  const { number, author, text, html, edited, may_change } = post;
  const element = useRef<HTMLDivElement>(null);
  const [editing, setEditing] = useState(false);
  const refresh = useRefresh("/api/forum/threads/{id}");

  useEffect(() => {
    if (!wanted) return;
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView();
  }, [wanted]);

  function stopEditing() {
    setEditing(false);
    element.current?.focus();
  }

  const deletion = {
    question: `Delete this post by ${author.name}?`,
    consequence: "Its text is erased. This cannot be undone.",
    confirmLabel: "Delete",
    action: () =>
      api.DELETE("/api/forum/threads/{id}/posts/{number}", {
        params: { path: { id: thread, number } },
      }),
    onSuccess: refresh,
  };
  const footer = (
    <Group gap={4} justify="flex-end" mb={-6}>
      {edited && (
        <Text size="xs" c="dimmed" mr="auto">
          Edited by {edited.by}, <RelativeTime at={edited.at} />
        </Text>
      )}
      {onQuote && text && (
        <Button {...QUIET} onClick={() => onQuote(author.name, text)}>
          Quote
        </Button>
      )}
      {may_change && (
        <Button {...QUIET} onClick={() => setEditing(true)}>
          Edit
        </Button>
      )}
      {/* The first post goes only with its thread. */}
      {may_change && number > 1 && (
        <ConfirmButton {...QUIET} confirm={deletion}>
          Delete
        </ConfirmButton>
      )}
    </Group>
  );

  return (
    <Paper
      component="article"
      ref={element}
      aria-label={`Post ${number}, by ${author.name}`}
      tabIndex={-1}
      withBorder
      bd={wanted ? "1px solid var(--mantine-color-anchor)" : undefined}
      p="md"
    >
      <Stack gap="sm">
        <PostHeading thread={thread} post={post} />
        {editing ? (
          <PostEditor thread={thread} post={post} onClose={stopEditing} />
        ) : html === null ? (
          <Text c="dimmed" fs="italic">
            This post was deleted.
          </Text>
        ) : (
          <>
            <Rendered html={html} />
            {footer}
          </>
        )}
      </Stack>
    </Paper>
  );
}
