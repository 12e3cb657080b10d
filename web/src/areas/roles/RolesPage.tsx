import { Anchor, Box, Group, NativeSelect } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { useUrlParam } from "@/ui/useUrlParam";
import { PersonRow } from "./PersonRow";
import { catalogueQuery, peopleQuery } from "./queries";

export default function RolesPage() {
  const catalogue = useQuery(catalogueQuery);
  const mayDefine = catalogue.data?.may_define || Boolean(catalogue.data?.corporations.length);
  const lead = (
    <>
      Find people, and change the roles that are yours to give.{" "}
      {mayDefine && (
        <Anchor component={Link} href="/roles/specialties">
          Define specialty roles
        </Anchor>
      )}
    </>
  );
  return (
    <Page title="Roles" lead={lead}>
      <Loaded query={catalogue}>{({ roles }) => <People roles={roles} />}</Loaded>
    </Page>
  );
}

function People({ roles }: { roles: Schema<"RoleInfo">[] }) {
  const search = useSearchText();
  const [chosen, setChosen] = useUrlParam("role");
  const role = roles.find(({ role }) => role === chosen)?.role;
  return (
    <Panel>
      <Group gap="sm">
        <Box flex="3 1 16rem">
          <SearchField label="Search people" placeholder="A name" />
        </Box>
        <NativeSelect
          aria-label="Filter by role"
          flex="2 1 10rem"
          data={[
            { value: "", label: "Everyone" },
            ...roles.map(({ role, name }) => ({ value: role, label: name })),
          ]}
          value={role ?? ""}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
      </Group>
      <PagedList
        label="People"
        query={peopleQuery({ search, role })}
        empty={{ title: "Nobody matches", advice: "Try fewer words, or another role." }}
      >
        {(person) => <PersonRow key={person.id} person={person} roles={roles} />}
      </PagedList>
    </Panel>
  );
}
