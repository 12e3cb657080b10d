import { useQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { useHistoryState } from "wouter/use-browser-location";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { personQuery } from "../queries";
import { useRoleOptions } from "../useRoleOptions";
import { AccessSection } from "./AccessSection";
import { EditSection } from "./EditSection";
import { FactsSection } from "./FactsSection";
import { StandingNotice } from "./StandingNotice";
import { useProposal } from "./useProposal";

export default function PersonPage() {
  const { id } = useParams<{ id: string }>();
  const justAdded = useHistoryState<{ added?: boolean } | null>()?.added ?? false;
  const query = useQuery(personQuery(id));
  const roleOptions = useRoleOptions();
  const { propose, dialog } = useProposal();
  return (
    <Page
      title={query.data?.name ?? "Person"}
      trail={[{ label: "Members", href: "/admin/members" }]}
    >
      <Loaded query={query}>
        {(person) => (
          <>
            <StandingNotice person={person} justAdded={justAdded} />
            <FactsSection person={person} />
            {!person.erased_at && (
              <>
                <Loaded query={roleOptions}>
                  {(roles) => <EditSection person={person} roles={roles} propose={propose} />}
                </Loaded>
                <AccessSection person={person} propose={propose} />
              </>
            )}
          </>
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}
