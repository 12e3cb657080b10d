import { Anchor, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Row } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { DefineRoleForm } from "./DefineRoleForm";
import { catalogueQuery } from "./queries";

export default function SpecialtiesPage() {
  const catalogue = useQuery(catalogueQuery);
  return (
    <Page
      title="Specialty roles"
      lead="They say what someone does, and give no powers. Give them to people under Roles."
      trail={[{ label: "Roles", href: "/roles" }]}
    >
      <Loaded query={catalogue}>{(catalogue) => <Defined catalogue={catalogue} />}</Loaded>
    </Page>
  );
}

function Defined({ catalogue }: { catalogue: Schema<"RoleCatalogue"> }) {
  const define = (catalogue.may_define || catalogue.corporations.length > 0) && (
    <DialogButton
      variant="filled"
      title="Define a role"
      dialog={(close) => <DefineRoleForm catalogue={catalogue} onClose={close} />}
    >
      Define a role
    </DialogButton>
  );
  return (
    <Section title="Defined by leaders" aside={define}>
      <FilteredList
        label="Specialty roles"
        placeholder="A name"
        items={catalogue.roles.filter(({ defined }) => defined)}
        textOf={({ name }) => name}
        empty={{ title: "No specialty roles yet", advice: "Define one, such as Recruiter." }}
      >
        {(role) => <SpecialtyRow key={role.role} role={role} />}
      </FilteredList>
    </Section>
  );
}

function SpecialtyRow({ role: { role, name } }: { role: Schema<"RoleInfo"> }) {
  const remove = (
    <ConfirmButton
      size="xs"
      confirm={{
        question: `Delete ${name}?`,
        consequence: "Everyone who holds this role loses it. This cannot be undone.",
        confirmLabel: "Delete",
        action: () => api.DELETE("/api/roles/{role}", { params: { path: { role } } }),
        onSuccess: useRefresh("/api/roles"),
      }}
    >
      Delete
    </ConfirmButton>
  );
  return (
    <Row tight aside={remove}>
      <Text fw={600}>{name}</Text>
      <Anchor component={Link} href={`/roles?role=${role}`} fz="sm">
        Who holds it
      </Anchor>
    </Row>
  );
}
