import { useQuery } from "@tanstack/react-query";
import { DialogButton } from "@/ui/DialogButton";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { teamQuery } from "../queries";
import type { Service } from "../servicesApi";
import { InvitationForm } from "./InvitationForm";
import { InvitationRow } from "./InvitationRow";
import { MemberRow } from "./MemberRow";

export function TeamTab({ service }: { service: Service }) {
  const team = useQuery(teamQuery(service.id));
  const invite = service.role === "service_admin" && (
    <DialogButton
      variant="filled"
      title="Invite someone"
      dialog={(close) => <InvitationForm service={service.id} onClose={close} />}
    >
      Invite
    </DialogButton>
  );
  return (
    <Section
      title="Team"
      lead="Everyone on it changes settings and keys, and buys credit. Admins also manage the team."
      aside={invite}
    >
      <Loaded query={team}>
        {({ members, invitations }) => (
          <FilteredList
            label="Team"
            placeholder="A name or an address"
            items={[...members, ...invitations]}
            textOf={(one) => ("name" in one ? `${one.name} ${one.email}` : one.email)}
            empty={{ title: "Nobody is left", advice: "A Service without a team is removed." }}
          >
            {(one) =>
              "name" in one ? (
                <MemberRow key={one.id} service={service} member={one} />
              ) : (
                <InvitationRow key={one.id} service={service} invitation={one} />
              )
            }
          </FilteredList>
        )}
      </Loaded>
    </Section>
  );
}
