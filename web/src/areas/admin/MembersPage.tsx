import { Box, Group, NativeSelect } from "@mantine/core";
import { api, body } from "@/api/client";
import { useHasModule } from "@/session/site";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { useUrlParam } from "@/ui/useUrlParam";
import { MemberRow } from "./MemberRow";

const STATUSES = [
  { value: "active", label: "Active" },
  { value: "suspended", label: "Suspended" },
  { value: "administrator", label: "Administrators" },
] as const;

export default function MembersPage() {
  const search = useSearchText();
  const [chosen, setChosen] = useUrlParam("status");
  const status = STATUSES.find(({ value }) => value === chosen)?.value;
  const searchable = useHasModule("alliance")
    ? "Name, alt, corporation or email"
    : "Name, email or location";

  return (
    <Page title="Members" lead="Everyone who has an account.">
      <Panel>
        <Group gap="sm">
          <Box flex="3 1 16rem">
            <SearchField label="Search members" placeholder={searchable} />
          </Box>
          <NativeSelect
            aria-label="Status"
            flex="1 1 10rem"
            data={[{ value: "", label: "Any status" }, ...STATUSES]}
            value={status ?? ""}
            onChange={(event) => setChosen(event.currentTarget.value)}
          />
        </Group>
        <PagedList
          label="Members"
          queryKey={["members", search, status]}
          fetchPage={(cursor) =>
            body(api.GET("/api/admin/members", { params: { query: { search, status, cursor } } }))
          }
          empty={{ title: "No member matches", advice: "Try fewer words, or another status." }}
        >
          {(member) => <MemberRow key={member.id} member={member} />}
        </PagedList>
      </Panel>
    </Page>
  );
}
