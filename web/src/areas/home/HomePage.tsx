import { SimpleGrid } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { Redirect } from "wouter";
import { ApiError } from "@/api/problem";
import { HomeArticle } from "@/areas/library/pages/HomeArticle";
import { useMe } from "@/session/me";
import { Loaded } from "@/ui/Loaded";
import { RetryNotice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { LatestPings } from "./news/LatestPings";
import { NextOps } from "./news/NextOps";
import { UnreadThreads } from "./news/UnreadThreads";
import { homeQuery, type Home } from "./queries";
import { useSetupDisplay } from "./setup/display";
import { SetupSection } from "./setup/SetupSection";
import { TasksSection } from "./TasksSection";

export default function HomePage() {
  // All that a suspended person can do is in the Account Manager.
  if (useMe().suspension) return <Redirect to="/account" replace />;
  return (
    <Page title="Home">
      <Sections />
    </Page>
  );
}

function Sections() {
  const { id, administrator } = useMe();
  const [display, setDisplay] = useSetupDisplay(id);
  const wantsSetup = administrator && display === "shown";
  const query = useQuery(homeQuery(wantsSetup));

  const { refetch } = query;
  const lacksSetup = wantsSetup && query.data?.withSetup === false;
  useEffect(() => {
    if (lacksSetup) refetch();
  }, [lacksSetup, refetch]);

  return (
    <Loaded query={query}>
      {(home) => (
        <>
          <Unavailable home={home} onRetry={refetch} />
          <TasksSection tasks={home.tasks} complete={home.unavailable.length === 0} />
          {administrator && (
            <SetupSection setup={home.setup} display={display} setDisplay={setDisplay} />
          )}
          {(home.next_ops || home.latest_pings) && (
            <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
              {home.next_ops && <NextOps ops={home.next_ops} />}
              {home.latest_pings && <LatestPings pings={home.latest_pings} />}
            </SimpleGrid>
          )}
          {home.unread_boards && <UnreadThreads boards={home.unread_boards} />}
          {home.library && <HomeArticle {...home.library} />}
        </>
      )}
    </Loaded>
  );
}

function Unavailable({ home, onRetry }: { home: Home; onRetry: () => unknown }) {
  if (home.unavailable.length === 0) return null;
  const problem = {
    status: 500,
    code: "unavailable",
    detail: "The rest of this page is up to date.",
  };
  return (
    <RetryNotice
      title={`Could not load ${new Intl.ListFormat("en-GB").format(home.unavailable)}`}
      error={new ApiError(problem, home.requestId)}
      onRetry={onRetry}
    />
  );
}
