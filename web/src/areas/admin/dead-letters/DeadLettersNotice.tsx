import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { Notice } from "@/ui/Notice";
import { countOf } from "@/ui/numberFormats";
import { deadLettersQuery } from "../queries";

/** Each count asks every worker's queue, and lags by as much. */
const POLL_INTERVAL = 60_000;

export function DeadLettersNotice() {
  const { data } = useQuery({ ...deadLettersQuery, refetchInterval: POLL_INTERVAL });
  const total = data?.items.reduce((sum, { count }) => sum + count, 0);
  if (!total) return null;
  const link = (
    <Button component={Link} href="/admin/dead-letters" variant="default" size="xs">
      See the failed jobs
    </Button>
  );
  return (
    <Notice tone="warning" title="Some work was not done" action={link}>
      Workers have given up on {countOf(total, "message")}.
    </Notice>
  );
}
