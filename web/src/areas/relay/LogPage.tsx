import { NativeSelect, SimpleGrid } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { organisationLabel } from "@/areas/membership/organisation";
import { useMe } from "@/session/me";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { useUrlParam } from "@/ui/useUrlParam";
import { CoverageSection } from "./CoverageSection";
import { NotificationRow } from "./NotificationRow";
import { coverageQuery, notificationsQuery } from "./queries";
import { isTopic, TOPICS } from "./topics";

const TOPIC_CHOICES = [
  { value: "", label: "All topics" },
  ...Object.entries(TOPICS).map(([value, { label }]) => ({ value, label })),
];

export default function LogPage() {
  const { administrator } = useMe();
  return (
    <Page
      title="Notifications"
      lead="What the game has told the lookouts in the last 180 days, newest first."
    >
      <Loaded query={useQuery(coverageQuery)}>
        {({ items }) => (
          <>
            {/* Administrators have every corporation's on the health page. */}
            {!administrator && <CoverageSection />}
            <Log corporations={items.map(({ corporation }) => corporation)} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Log({ corporations }: { corporations: Schema<"Organisation">[] }) {
  const search = useSearchText();
  const [topic, setTopic] = useUrlParam("topic");
  const [wanted, setCorporation] = useUrlParam("corporation");
  const choices = [
    ...(useMe().administrator ? [{ value: "", label: "All corporations" }] : []),
    ...corporations.map((one) => ({ value: String(one.id), label: organisationLabel(one) })),
  ];
  const chosen = choices.find(({ value }) => value === wanted)?.value;
  const filter = {
    search,
    topic: isTopic(topic) ? topic : undefined,
    corporation: chosen ? Number(chosen) : undefined,
  };
  const empty =
    filter.search || filter.topic
      ? { title: "No notification matches", advice: "Try fewer words, or another topic." }
      : { title: "No notifications yet", advice: "They come once a lookout has been polled." };

  return (
    <Panel>
      <SimpleGrid cols={{ base: 1, md: choices.length > 1 ? 3 : 2 }} spacing="sm">
        <SearchField label="Search notifications" placeholder="System, name or type" />
        <NativeSelect
          aria-label="Topic"
          data={TOPIC_CHOICES}
          value={filter.topic ?? ""}
          onChange={(event) => setTopic(event.currentTarget.value)}
        />
        {choices.length > 1 && (
          <NativeSelect
            aria-label="Corporation"
            data={choices}
            value={chosen ?? choices[0]?.value}
            onChange={(event) => setCorporation(event.currentTarget.value)}
          />
        )}
      </SimpleGrid>
      <PagedList label="Notifications" query={notificationsQuery(filter)} empty={empty}>
        {(notification) => <NotificationRow key={notification.id} notification={notification} />}
      </PagedList>
    </Panel>
  );
}
