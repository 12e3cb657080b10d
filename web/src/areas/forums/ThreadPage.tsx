import { Group, Stack } from "@mantine/core";
import { useParams } from "wouter";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { useUrlParam } from "@/ui/useUrlParam";
import { boardPath, FORUM } from "./places";
import { postNumberOf, type Thread } from "./queries";
import { SubscribeButton } from "./SubscribeButton";
import { Pager } from "./thread/Pager";
import { Post } from "./thread/Post";
import { ReplySection } from "./thread/ReplySection";
import { ThreadTools } from "./thread/ThreadTools";
import { useReply } from "./thread/useReply";
import { useThread } from "./thread/useThread";
import { ThreadBadges } from "./ThreadBadges";

export default function ThreadPage() {
  const { id } = useParams<{ id: string }>();
  const [post] = useUrlParam("post");
  const wanted = postNumberOf(post);
  return (
    <Found query={useThread(id, wanted)} noun="Thread" home={FORUM}>
      {(thread) => <Conversation key={id} thread={thread} wanted={wanted} />}
    </Found>
  );
}

function Conversation({ thread, wanted }: { thread: Thread; wanted?: number }) {
  const reply = useReply(thread.id);
  return (
    <Page
      title={thread.title}
      trail={[FORUM, { label: thread.board_name, href: boardPath(thread.board) }]}
      actions={(thread.pinned || thread.locked) && <ThreadBadges thread={thread} />}
    >
      <Group gap="xs" align="flex-start">
        <SubscribeButton size="xs" topic={{ thread: thread.id }} subscribed={thread.subscribed} />
        <ThreadTools thread={thread} />
      </Group>
      <Pager thread={thread} label="Pages, above the posts" />
      <Stack gap="sm">
        {thread.posts.map((post) => (
          <Post
            key={post.number}
            thread={thread.id}
            post={post}
            wanted={post.number === wanted}
            onQuote={thread.may_reply ? reply.quote : undefined}
          />
        ))}
      </Stack>
      <Pager thread={thread} label="Pages, below the posts" />
      <ReplySection thread={thread} reply={reply} />
    </Page>
  );
}
