import { Button } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Link, useParams } from "wouter";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { Empty } from "@/ui/Empty";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { Row, Rows } from "@/ui/Rows";
import { boardPath, FORUM } from "./places";
import { boardQuery } from "./queries";
import { SearchBox } from "./SearchBox";
import { SubscribeButton } from "./SubscribeButton";
import { ThreadSummary } from "./ThreadSummary";

export default function BoardPage() {
  const { id } = useParams<{ id: string }>();
  const board = useInfiniteQuery(boardQuery(id));
  const refresh = useRefresh("/api/forum/boards/{id}");
  const markRead = () => api.POST("/api/forum/read", { body: { board: id } });
  return (
    <Found query={board} noun="Board" home={FORUM}>
      {({ name, description, may, subscribed, items: threads }) => (
        <Page
          title={name}
          lead={description}
          trail={[FORUM]}
          actions={
            <>
              {may.post && (
                <Button component={Link} href={`${boardPath(id)}/new`}>
                  New thread
                </Button>
              )}
              <SubscribeButton topic={{ board: id }} subscribed={subscribed} />
              {threads.some(({ first_unread }) => first_unread !== null) && (
                <ActionButton action={markRead} onSuccess={refresh}>
                  Mark all read
                </ActionButton>
              )}
            </>
          }
        >
          <Panel>
            {threads.length > 0 ? (
              <>
                <SearchBox board={id} />
                <Rows label="Threads">
                  {threads.map((thread) => (
                    <Row key={thread.id}>
                      <ThreadSummary thread={thread} />
                    </Row>
                  ))}
                </Rows>
              </>
            ) : (
              <Empty
                title="No threads yet"
                advice={may.post ? "Start the first one." : "Subscribe to hear of the first one."}
              />
            )}
            {board.hasNextPage && (
              <Button
                variant="default"
                loading={board.isFetchingNextPage}
                onClick={() => board.fetchNextPage()}
              >
                Show more
              </Button>
            )}
          </Panel>
        </Page>
      )}
    </Found>
  );
}
