import { Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { GrantButton } from "@/areas/membership/characters/GrantButton";
import { organisationLabel } from "@/areas/membership/organisation";
import { ActionButton } from "@/ui/ActionButton";
import { Notice } from "@/ui/Notice";
import { countOf } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { RelativeTime, Time } from "@/ui/Time";
import { useNow } from "@/ui/useNow";

interface Props {
  list: Schema<"MemberList">;
  own: Schema<"Character">[];
}

/** When the game last named the corporation's members, and what it takes to ask again. */
export function ReadingSection({ list, own }: Props) {
  const { id: corporation } = list.corporation;
  const { read_at, ready_at, pilots } = list;
  const refresh = useRefresh("/api/member-lists", "/api/member-lists/{corporation}/unregistered");
  const now = useNow(15_000);
  const waitsUntil = ready_at && now < Date.parse(ready_at) ? ready_at : null;
  const there = own.filter((one) => one.corporation.id === corporation);
  const canRead = there.some(
    ({ fault, grant_works, covers }) => !fault && grant_works && covers.includes("members"),
  );
  const candidate = there.find(({ fault }) => !fault) ?? there[0];

  const lead = read_at ? (
    <>
      Read from the game <RelativeTime at={read_at} />, when it had{" "}
      {countOf(pilots ?? 0, "character")}.
    </>
  ) : (
    "Its member list has not been read from the game, so only imported pilots are known."
  );
  const readButton = canRead && (
    <ActionButton
      variant={read_at ? "default" : "filled"}
      disabled={Boolean(waitsUntil)}
      action={() =>
        api.POST("/api/member-lists/{corporation}", { params: { path: { corporation } } })
      }
      onSuccess={refresh}
    >
      Read from the game
    </ActionButton>
  );
  return (
    <Section title={organisationLabel(list.corporation)} lead={lead} aside={readButton}>
      {waitsUntil && (
        <Text size="sm">
          The game renews the list once an hour. It can be read again from <Time at={waitsUntil} />.
        </Text>
      )}
      {!canRead && candidate && (
        <Notice
          tone="info"
          action={
            <GrantButton
              character={candidate}
              adding="members"
              returnTo={`/unregistered?corporation=${corporation}`}
            >
              Grant the member list
            </GrantButton>
          }
        >
          To read it yourself, choose <b>{candidate.name}</b> at EVE Online and let us see the
          corporation's members.
        </Notice>
      )}
      {!candidate && (
        <Notice tone="info">
          The game shows the list only to a character in the corporation, and you have none there.
          Ask its CEO or a Director to read it on this page.
        </Notice>
      )}
    </Section>
  );
}
