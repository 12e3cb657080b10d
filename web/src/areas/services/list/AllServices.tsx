import { Text } from "@mantine/core";
import { startingWith, type Reply } from "@/api/reads";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { Day } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import { allServicesQuery } from "../queries";
import { StageBadges } from "../StageBadges";

type FirstPage = Reply<"/api/staff/services">;

export function AllServices({ firstPage }: { firstPage: FirstPage }) {
  const search = useSearchText();
  const query = allServicesQuery(search);
  return (
    <Panel>
      <SearchField label="Search Services" placeholder="A name" />
      <PagedList
        label="Services"
        query={search ? query : startingWith(firstPage, query)}
        empty={
          search
            ? { title: "No Service matches", advice: "Try fewer words, or other ones." }
            : { title: "No Services yet", advice: "Anyone who is not staff can create one." }
        }
      >
        {(service) => (
          <Row key={service.id} tight aside={<StageBadges service={service} />}>
            <TitleLink href={`/services/${service.id}`}>{service.name}</TitleLink>
            <Text size="xs" c="dimmed">
              Created <Day at={service.created_at} />
            </Text>
          </Row>
        )}
      </PagedList>
    </Panel>
  );
}
