import { Group, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Initials } from "@/ui/Initials";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { RelativeTime } from "@/ui/Time";
import { organisationLabel } from "../organisation";
import { GrantButton } from "./GrantButton";
import { GrantSummary } from "./GrantSummary";
import { needsRenewal, standingOf } from "./standing";
import { useRefreshAccess } from "./useRefreshAccess";

interface Props {
  character: Schema<"Character">;
}

export function CharacterRow({ character }: Props) {
  const { name, main, corporation, checked_at } = character;
  const standing = standingOf(character);
  const hasActions = !main || needsRenewal(character);
  return (
    <Row picture={<Initials name={name} />} aside={hasActions && <Actions character={character} />}>
      <Group gap="2px 8px">
        <Text fw={600}>{name}</Text>
        {main && <StatusBadge tone="info">Main</StatusBadge>}
        <StatusBadge tone={standing.tone}>{standing.label}</StatusBadge>
      </Group>
      <Text size="sm">{organisationLabel(corporation)}</Text>
      <Text size="xs" c="dimmed">
        Checked <RelativeTime at={checked_at} />
      </Text>
      <GrantSummary character={character} />
    </Row>
  );
}

function Actions({ character }: Props) {
  const { id, name, main, fault } = character;
  const refresh = useRefreshAccess();
  return (
    <>
      {needsRenewal(character) && (
        <GrantButton character={character} variant="filled">
          Renew grant
        </GrantButton>
      )}
      {!main && !fault && (
        <ConfirmButton
          size="xs"
          confirm={{
            question: `Make ${name} your main?`,
            consequence: "Your name, tag and access will follow this character.",
            confirmLabel: "Make main",
            destructive: false,
            action: () => api.PUT("/api/me/main", { body: { character_id: id } }),
            onSuccess: refresh,
          }}
        >
          Make main
        </ConfirmButton>
      )}
      {!main && (
        <ConfirmButton
          size="xs"
          confirm={{
            question: `Remove ${name}?`,
            consequence: "Its grant is erased, and you can no longer log in with it.",
            confirmLabel: "Remove",
            action: () =>
              api.DELETE("/api/me/characters/{character_id}", {
                params: { path: { character_id: id } },
              }),
            onSuccess: refresh,
          }}
        >
          Remove
        </ConfirmButton>
      )}
    </>
  );
}
