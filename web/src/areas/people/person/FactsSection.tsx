import { Button, DataList, Group } from "@mantine/core";
import { Link } from "wouter";
import { hasModule } from "@/session/site";
import { Copyable } from "@/ui/Copyable";
import { Fact } from "@/ui/Fact";
import { Section } from "@/ui/Section";
import { Day } from "@/ui/Time";
import { KINDS } from "../kinds";
import type { Person } from "./personApi";

export function FactsSection({ person }: { person: Person }) {
  const { id, email, location, phone, kind, roles, corporation, alts } = person;
  const hasRights = hasModule("library") && !person.erased_at;
  const links = (
    <Group gap="xs">
      {corporation && !person.erased_at && (
        <Button
          component={Link}
          href={`/roles?${new URLSearchParams({ search: person.name })}`}
          variant="default"
          size="xs"
        >
          Their roles
        </Button>
      )}
      {hasRights && (
        <Button
          component={Link}
          href={`/admin/rights?${new URLSearchParams({ search: email })}`}
          variant="default"
          size="xs"
        >
          Their collections
        </Button>
      )}
      <Button component={Link} href={`/admin/audit?account=${id}`} variant="default" size="xs">
        History
      </Button>
    </Group>
  );
  return (
    <Section title="Account" aside={links}>
      <DataList gap="xs">
        <Fact label="Email">{email}</Fact>
        <Fact label="Location">{location ?? "None"}</Fact>
        <Fact label="Phone">{phone ?? "None"}</Fact>
        <Fact label="Type">{corporation && kind === "external" ? "Pilot" : KINDS[kind]}</Fact>
        <Fact label="Roles">{roles.map(({ name }) => name).join(", ") || "None"}</Fact>
        {corporation && <Fact label="Corporation">{corporation}</Fact>}
        {alts.length > 0 && <Fact label="Alts">{alts.join(", ")}</Fact>}
        <Fact label="Login">{describeLogin(person)}</Fact>
        <Fact label="Registered">
          <Day at={person.created_at} />
        </Fact>
        <Fact label="Id">
          <Copyable what="the id" value={id} />
        </Fact>
      </DataList>
    </Section>
  );
}

function describeLogin({ sso, two_factor }: Person): string {
  return `${sso ? "Identity provider" : "Password"}, two-factor ${two_factor ? "on" : "off"}`;
}
