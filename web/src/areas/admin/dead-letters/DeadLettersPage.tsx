import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { deadLettersQuery } from "../queries";
import { WorkerSection } from "./WorkerSection";

export default function DeadLettersPage() {
  // Counts lag, so an action's result stands until new ones are asked for.
  const workers = useQuery({
    ...deadLettersQuery,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
  const [checks, setChecks] = useState(0);
  async function checkAgain() {
    await workers.refetch();
    setChecks(checks + 1);
  }
  const checkButton = (
    <Button variant="default" loading={workers.isRefetching} onClick={checkAgain}>
      Check again
    </Button>
  );
  return (
    <Page
      title="Failed jobs"
      lead="A failed job is background work, such as an email to send, that failed so often that its worker gave up. Counts can lag by a minute."
      actions={checkButton}
    >
      <Loaded query={workers}>
        {({ items }) =>
          items.length === 0 ? (
            <Notice tone="success" title="All is well">
              No worker has given up on a message.
            </Notice>
          ) : (
            items.map((stuck) => <WorkerSection key={`${stuck.worker} ${checks}`} stuck={stuck} />)
          )
        }
      </Loaded>
    </Page>
  );
}
