import type { Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { PersonName } from "@/areas/roles/PersonName";
import { useMe } from "@/session/me";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Initials } from "@/ui/Initials";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import { useSearchText } from "@/ui/SearchField";
import { Section } from "@/ui/Section";
import { seat, unseat } from "./divisionsApi";
import { seatsQuery } from "./queries";

const WORDS = {
  requested: {
    title: "Requests",
    empty: { title: "No requests", advice: "Whoever asks to join shows up here." },
    dismiss: "Refuse",
    consequence: "The request is dropped. They can ask again.",
  },
  member: {
    title: "Members",
    empty: { title: "No members", advice: "People join from the list of divisions." },
    dismiss: "Remove",
    consequence: "They stop getting the division's pings, and lose any role in it.",
  },
};

interface Props {
  division: Schema<"Division">;
  kind: Schema<"Seat">;
}

export function SeatList({ division, kind }: Props) {
  const me = useMe();
  const search = useSearchText();
  const { title, empty } = WORDS[kind];
  return (
    <Section title={title}>
      <PagedList
        label={title}
        query={seatsQuery(division.id, kind, search)}
        empty={search ? { title: "Nobody matches", advice: "Try fewer words." } : empty}
      >
        {(person) => (
          <Row
            tight={kind === "member"}
            key={person.id}
            picture={<Initials name={person.name} />}
            // Nobody approves their own request, and leaving belongs to the list of divisions.
            aside={
              person.id !== me.id && <Actions division={division} kind={kind} person={person} />
            }
          >
            <PersonName person={person} />
          </Row>
        )}
      </PagedList>
    </Section>
  );
}

function Actions({ division, kind, person }: Props & { person: Schema<"Person"> }) {
  const refresh = useRefresh("/api/divisions/{division}/members");
  const { dismiss, consequence } = WORDS[kind];
  return (
    <>
      {kind === "requested" && (
        <ActionButton
          variant="filled"
          size="xs"
          action={() => seat(division.id, person.id)}
          onSuccess={refresh}
        >
          Approve
        </ActionButton>
      )}
      <ConfirmButton
        size="xs"
        confirm={{
          question: `${dismiss} ${person.name}?`,
          consequence,
          confirmLabel: dismiss,
          action: () => unseat(division.id, person.id),
          onSuccess: refresh,
        }}
      >
        {dismiss}
      </ConfirmButton>
    </>
  );
}
