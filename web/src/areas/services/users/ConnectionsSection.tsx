import { Group, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { hasModule } from "@/session/site";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Row } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { Day } from "@/ui/Time";
import { SHARED_DATA } from "../labels";
import { Logo } from "../Logo";
import { connectionsQuery } from "../queries";

export function ConnectionsSection() {
  const enabled = hasModule("services");
  const connections = useQuery({ ...connectionsQuery, enabled });
  if (!enabled) return null;
  return (
    <Section title="Connected Services" lead="The sites that you have joined with this account.">
      <Loaded query={connections}>
        {({ items }) => (
          <FilteredList
            label="Connected Services"
            placeholder="A name"
            items={items}
            textOf={({ name }) => name}
            empty={{ title: "None yet", advice: "You join a Service by logging in on its site." }}
          >
            {(connection) => <Connection key={connection.client_id} {...connection} />}
          </FilteredList>
        )}
      </Loaded>
    </Section>
  );
}

function Connection(connection: Schema<"OwnConnection">) {
  const { client_id, service, name, logo, environment, shared, user_id } = connection;
  const refresh = useRefresh("/api/me/connections");
  const gets = ["ID", ...shared.map((data) => SHARED_DATA[data].toLowerCase())];
  const disconnect = (
    <ConfirmButton
      size="xs"
      confirm={{
        question: `Disconnect from ${name}?`,
        consequence:
          "It learns nothing more about you, and is told that your access has ended. It may keep what it has. You can join again later.",
        confirmLabel: "Disconnect",
        action: () =>
          api.DELETE("/api/me/connections/{client_id}", { params: { path: { client_id } } }),
        onSuccess: refresh,
      }}
    >
      Disconnect
    </ConfirmButton>
  );
  return (
    <Row picture={<Logo service={service} name={name} logo={logo} />} aside={disconnect}>
      <Group gap="xs">
        <Text fw={600}>{name}</Text>
        {environment === "sandbox" && <StatusBadge tone="warning">Sandbox</StatusBadge>}
      </Group>
      <Text size="sm">It gets your {new Intl.ListFormat("en-GB").format(gets)}.</Text>
      <Text size="xs" c="dimmed">
        Joined <Day at={connection.registered_at} /> · ID {user_id}
      </Text>
    </Row>
  );
}
