import { Button, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import type { Reply } from "@/api/reads";
import { FilteredList } from "@/ui/FilteredList";
import { Row } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { TitleLink } from "@/ui/TitleLink";
import { useCurrentService } from "../currentService";
import { TEAM_ROLES } from "../labels";
import { StageBadges } from "../StageBadges";
import { Invitations } from "./Invitations";

export function OwnServices({ invitations, services }: Reply<"/api/me/services">) {
  return (
    <>
      {invitations.length > 0 && <Invitations invitations={invitations} />}
      <Teams services={services} />
    </>
  );
}

function Teams({ services }: { services: Schema<"OwnService">[] }) {
  const [currentId] = useCurrentService();
  const current = services.find(({ id }) => id === currentId);
  const resume = current && services.length > 1 && (
    <Button component={Link} href={`/services/${current.id}`} variant="light" maw="100%">
      Continue with {current.name}
    </Button>
  );
  return (
    <Section title="Your Services" aside={resume}>
      <FilteredList
        label="Services"
        placeholder="A name"
        items={services}
        textOf={({ name }) => name}
        empty={{
          title: "You are on no team",
          advice: "Create a Service, or ask the admin of one to invite you.",
        }}
      >
        {(service) => (
          <Row key={service.id} tight aside={<StageBadges service={service} />}>
            <TitleLink href={`/services/${service.id}`}>{service.name}</TitleLink>
            <Text size="xs" c="dimmed">
              {TEAM_ROLES[service.role]}
            </Text>
          </Row>
        )}
      </FilteredList>
    </Section>
  );
}
