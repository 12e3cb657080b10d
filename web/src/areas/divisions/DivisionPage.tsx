import { useQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { SearchField } from "@/ui/SearchField";
import { DivisionForm } from "./DivisionForm";
import { divisionsQuery } from "./queries";
import { SeatList } from "./SeatList";

const DIVISIONS = { label: "Divisions", href: "/divisions" };

export default function DivisionPage() {
  const { id } = useParams();
  const divisions = useQuery(divisionsQuery);
  const division = divisions.data?.items.find((one) => one.id === id);
  const lead = division && (division.open ? "Open to every member." : "Joined by approval.");
  const actions = division?.may_run && divisions.data?.may_create && (
    <SetupButtons division={division} />
  );
  return (
    <Page title={division?.name ?? "Division"} lead={lead} trail={[DIVISIONS]} actions={actions}>
      <Loaded query={divisions}>
        {() =>
          division?.may_run ? (
            <>
              <SearchField label="Search requests and members" placeholder="A name" />
              <SeatList division={division} kind="requested" />
              <SeatList division={division} kind="member" />
            </>
          ) : (
            <Notice tone="warning">This division is gone, or you do not run it.</Notice>
          )
        }
      </Loaded>
    </Page>
  );
}

function SetupButtons({ division }: { division: Schema<"Division"> }) {
  return (
    <>
      <DialogButton
        title="Edit the division"
        dialog={(close) => <DivisionForm division={division} onClose={close} />}
      >
        Edit
      </DialogButton>
      <ConfirmButton
        c="var(--mantine-color-error)"
        confirm={{
          question: `Delete ${division.name}?`,
          consequence: "Its members and FCs lose their place in it. This cannot be undone.",
          confirmLabel: "Delete",
          action: () =>
            api.DELETE("/api/divisions/{division}", {
              params: { path: { division: division.id } },
            }),
          onSuccess: () => navigate("/divisions", { replace: true }),
        }}
      >
        Delete division
      </ConfirmButton>
    </>
  );
}
