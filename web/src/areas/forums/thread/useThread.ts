import { useMutation, useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { api, type Schema } from "@/api/client";
import { threadQuery } from "../queries";

/** Loads the page that holds a post, and marks the thread as read to the end of that page. */
export function useThread(id: string, post?: number) {
  const thread = useQuery({
    ...threadQuery(id, post),
    // The last page stays until the next has come, and with it a half-written reply.
    placeholderData: (previous) => (previous?.id === id ? previous : undefined),
  });

  const { mutate: markRead } = useMutation({
    mutationFn: (reading: Schema<"Reading">) => api.POST("/api/forum/read", { body: reading }),
  });
  const board = thread.data?.board;
  const through = thread.data?.posts.at(-1)?.number;
  // Marks are kept by board, so a thread that is moved while open is marked again.
  useEffect(() => {
    if (board && through) markRead({ thread: { id, through } });
  }, [id, board, through, markRead]);

  return thread;
}
