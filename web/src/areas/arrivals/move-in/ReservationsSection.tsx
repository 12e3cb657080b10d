import { Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { Section } from "@/ui/Section";
import { Day } from "@/ui/Time";
import { reservationsQuery } from "../queries";

export function ReservationsSection() {
  const search = useSearchText();
  return (
    <Section title="What waits" lead="Roles and divisions for pilots who have not registered yet.">
      <SearchField label="Search what waits" placeholder="Pilot, role or division" />
      <PagedList
        label="What waits"
        query={reservationsQuery(search)}
        empty={
          search
            ? { title: "Nothing matches", advice: "Try fewer words, or other ones." }
            : { title: "Nothing waits", advice: "Import a member list above." }
        }
      >
        {(one) => <ReservationRow key={one.character_id} reservation={one} />}
      </PagedList>
    </Section>
  );
}

function ReservationRow({ reservation }: { reservation: Schema<"Reservation"> }) {
  const { character_id: character, name, waiting, expires_at } = reservation;
  const refresh = useRefresh("/api/admin/reservations");
  const withdraw = (
    <ConfirmButton
      size="xs"
      aria-label={`Withdraw what waits for ${name}`}
      confirm={{
        question: `Withdraw what waits for ${name}?`,
        consequence: "They can still register, and then start without these roles and divisions.",
        confirmLabel: "Withdraw",
        action: () =>
          api.DELETE("/api/admin/reservations/{character}", { params: { path: { character } } }),
        onSuccess: refresh,
      }}
    >
      Withdraw
    </ConfirmButton>
  );
  return (
    <Row tight aside={withdraw}>
      <Text fw={600}>{name}</Text>
      <Text size="sm">{waiting.join(" · ")}</Text>
      <Text size="xs" c="dimmed">
        Until <Day at={expires_at} />
      </Text>
    </Row>
  );
}
