import { Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { groupAudiences } from "@/ui/audienceGroups";
import { bindChecks, CheckGroups } from "@/ui/CheckGroups";
import { DialogButton } from "@/ui/DialogButton";
import { FilteredList } from "@/ui/FilteredList";
import { Form } from "@/ui/Form";
import { Row } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";

interface Props {
  setup: Schema<"DiscordSetup">;
  server: string;
}

interface RoleProps extends Props {
  role: Schema<"DiscordRole">;
}

export function RolesSection({ setup, server }: Props) {
  return (
    <Section
      title="Discord roles"
      lead="Who gets each role. Those that are not mapped are left alone."
    >
      <FilteredList
        label="Discord roles"
        placeholder="A role, or who gets it"
        items={setup.roles}
        textOf={(role) => `${role.name} ${holderNames(setup, role)}`}
        empty={{ title: "No roles yet", advice: "Make some in the server's settings." }}
      >
        {(role) => <RoleRow key={role.id} setup={setup} server={server} role={role} />}
      </FilteredList>
    </Section>
  );
}

function RoleRow(props: RoleProps) {
  const { setup, role } = props;
  const change = (
    <DialogButton
      size="xs"
      title={`Map ${role.name}`}
      dialog={(close) => <MappingForm {...props} onClose={close} />}
    >
      Map
    </DialogButton>
  );
  return (
    <Row tight aside={change}>
      <Text fw={600}>{role.name}</Text>
      <Text size="sm" c="dimmed">
        {holderNames(setup, role) || "Not mapped"}
      </Text>
    </Row>
  );
}

function MappingForm({ setup, server, role, onClose }: RoleProps & { onClose: () => void }) {
  const refresh = useRefresh("/api/admin/discord", "/api/admin/voice");
  const form = useForm({
    initial: { "rules.mappings": holders(setup, role).map(({ audience }) => audience) },
    send(values) {
      const mappings = [
        ...setup.rules.mappings.filter((mapping) => mapping.role !== role.id),
        ...values["rules.mappings"].map((audience) => ({ audience, role: role.id })),
      ];
      return api.PUT("/api/admin/discord", {
        body: { server, rules: { ...setup.rules, mappings } },
      });
    },
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Save mapping" onCancel={onClose}>
      <CheckGroups
        label="Who gets it"
        groups={groupAudiences(setup.audiences)}
        {...bindChecks(form, "rules.mappings")}
      />
      <Text size="sm" c="dimmed">
        Every other linked member loses the role. With nobody chosen, it stays with those who have
        it.
      </Text>
    </Form>
  );
}

function holders({ audiences, rules }: Props["setup"], role: RoleProps["role"]) {
  return audiences.filter(({ audience }) =>
    rules.mappings.some((mapping) => mapping.role === role.id && mapping.audience === audience),
  );
}

function holderNames(setup: Props["setup"], role: RoleProps["role"]): string {
  return holders(setup, role)
    .map(({ name }) => name)
    .join(", ");
}
