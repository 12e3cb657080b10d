import { Pagination } from "@mantine/core";
import { navigate } from "wouter/use-browser-location";
import { threadPath } from "../places";
import type { Thread } from "../queries";

export function Pager({ thread, label }: { thread: Thread; label: string }) {
  const { id, posts, last_post, per_page } = thread;
  if (last_post <= per_page) return null;

  function turnTo(page: number) {
    navigate(threadPath(id, (page - 1) * per_page + 1));
    window.scrollTo(0, 0);
  }

  return (
    <nav aria-label={label}>
      <Pagination
        total={Math.ceil(last_post / per_page)}
        value={Math.ceil((posts[0]?.number ?? 1) / per_page)}
        onChange={turnTo}
        withControls={false}
        getItemProps={(page) => ({ "aria-label": `Page ${page}` })}
      />
    </nav>
  );
}
