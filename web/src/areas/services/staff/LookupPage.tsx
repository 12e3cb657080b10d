import { Anchor, Group, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { Copyable } from "@/ui/Copyable";
import { Empty } from "@/ui/Empty";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import { serviceUsersQuery } from "../queries";

export default function LookupPage() {
  const search = useSearchText();
  return (
    <Page title="User lookup" lead="A person's IDs at Services, or the person behind an ID.">
      <Panel>
        <SearchField label="Search users" placeholder="A name, an address or an ID" />
        {search ? (
          <PagedList
            label="Users"
            query={serviceUsersQuery(search)}
            empty={{ title: "Nobody matches", advice: "Try fewer words. An ID must be whole." }}
          >
            {(user) => <UserRow key={user.account} {...user} />}
          </PagedList>
        ) : (
          <Empty
            title="Whom do you look for?"
            advice="Type a name, or paste a Service's user ID."
          />
        )}
      </Panel>
    </Page>
  );
}

function UserRow({ name, email, registrations }: Schema<"FoundUser">) {
  return (
    <Row>
      <Text fw={600}>{name ?? "An erased account"}</Text>
      <Text size="sm" c="dimmed">
        {email}
        {registrations.length === 0 && " · Registered with no Service"}
      </Text>
      {registrations.map((registration) => (
        <Registration key={registration.user_id} {...registration} />
      ))}
    </Row>
  );
}

function Registration(registration: Schema<"ServiceRegistration">) {
  const { service, name, environment, connected, user_id, registered_at } = registration;
  return (
    <div>
      <Group gap="xs" mt="xs" fz="sm">
        <TitleLink href={`/services/${service}`}>{name}</TitleLink>
        {environment === "sandbox" && <StatusBadge tone="warning">Sandbox</StatusBadge>}
        {!connected && <StatusBadge tone="neutral">Disconnected</StatusBadge>}
      </Group>
      <Copyable what={`the ID at ${name}`} value={user_id} />
      <Text size="xs" c="dimmed">
        Registered <Time at={registered_at} /> ·{" "}
        <Anchor component={Link} href={`/services/${service}/calls?user=${user_id}`}>
          Calls about them
        </Anchor>
      </Text>
    </div>
  );
}
