import { Box, Group, NativeSelect } from "@mantine/core";
import { AddPersonForm } from "@/areas/people/AddPersonForm";
import { hasModule } from "@/session/site";
import { DialogButton } from "@/ui/DialogButton";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { useUrlChoice } from "@/ui/useUrlChoice";
import { MemberRow } from "./MemberRow";
import { membersQuery } from "./queries";

const STATUSES = {
  active: "Active",
  suspended: "Suspended",
  administrator: "Administrators",
  internal: "Internal users",
  external: "External users",
  deleted: "Deleted",
};

export default function MembersPage() {
  const search = useSearchText();
  const [status, statusSelect] = useUrlChoice("status", "Any status", STATUSES);
  const searchable = hasModule("alliance")
    ? "Name, alt, corp, email or role"
    : "Name, email, location, role or id";
  const addButton = (
    <DialogButton
      variant="filled"
      title="Add a person"
      dialog={(close) => <AddPersonForm onCancel={close} />}
    >
      Add a person
    </DialogButton>
  );

  return (
    <Page title="Members" lead="Everyone who has an account." actions={addButton}>
      <Panel>
        <Group gap="sm">
          <Box flex="3 1 16rem">
            <SearchField label="Search members" placeholder={searchable} />
          </Box>
          <NativeSelect aria-label="Status" flex="1 1 10rem" {...statusSelect} />
        </Group>
        <PagedList
          label="Members"
          query={membersQuery({ search, status })}
          empty={{ title: "No member matches", advice: "Try fewer words, or another status." }}
        >
          {(member) => <MemberRow key={member.id} member={member} />}
        </PagedList>
      </Panel>
    </Page>
  );
}
