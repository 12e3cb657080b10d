import { Button, NativeSelect, SimpleGrid } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { useMe } from "@/session/me";
import { Empty } from "@/ui/Empty";
import { Loaded } from "@/ui/Loaded";
import { Loading } from "@/ui/Loading";
import { Page } from "@/ui/Page";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { Section } from "@/ui/Section";
import { formatDate } from "@/ui/timeFormats";
import { useNow } from "@/ui/useNow";
import { useUrlParam } from "@/ui/useUrlParam";
import { Agenda } from "./calendar/Agenda";
import { groupByDay } from "./calendar/days";
import { entriesQuery } from "./calendar/entries";
import { filtersFor } from "./calendar/filters";
import { SpanButtons } from "./calendar/SpanButtons";
import { useSpan } from "./calendar/useSpan";

export default function CalendarPage() {
  const me = useMe();
  const actions = (
    <>
      {me.op_host && (
        <Button component={Link} href="/ops/new">
          Declare an op
        </Button>
      )}
      <Button component={Link} href="/ops/notices" variant="default">
        Notices and feed
      </Button>
    </>
  );
  const lead = `In ${me.time_zone.replaceAll("_", " ")} time, and in game time (UTC).`;
  return (
    <Page title="Calendar" lead={lead} actions={actions}>
      <FourWeeks />
    </Page>
  );
}

function FourWeeks() {
  const me = useMe();
  const span = useSpan();
  const search = useSearchText();
  const [show, setShow] = useUrlParam("show");
  const [from] = useUrlParam("from");
  const entries = useQuery(entriesQuery(from, useNow(60_000), search));

  const filters = filtersFor(me);
  const filter = filters.find(({ value }) => value === show);
  const empty =
    search || show
      ? { title: "Nothing matches", advice: "Try other words, another filter or other weeks." }
      : {
          title: "Nothing in these weeks",
          advice: me.op_host
            ? "Declare an op, or look at other weeks."
            : "Ops appear here when an FC declares them.",
        };

  return (
    <Section
      title={`${formatDate(span.first, "UTC")} to ${formatDate(span.last, "UTC")}`}
      aside={<SpanButtons span={span} />}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
        <SearchField label="Search the calendar" placeholder="A title, host, staging or doctrine" />
        <NativeSelect
          aria-label="Show"
          data={filters.map(({ value, label }) => ({ value, label }))}
          value={show}
          onChange={(event) => setShow(event.currentTarget.value)}
        />
      </SimpleGrid>
      <Loaded query={entries}>
        {(all) => {
          const days = groupByDay(filter ? all.filter(filter.keeps) : all, span, me.time_zone);
          if (days.length > 0) return <Agenda days={days} />;
          return entries.isPlaceholderData ? <Loading /> : <Empty {...empty} />;
        }}
      </Loaded>
    </Section>
  );
}
