import { Anchor, Group, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { Initials } from "@/ui/Initials";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { Day } from "@/ui/Time";

export function MemberRow({ member }: { member: Schema<"Member"> }) {
  const { id, name, tag, corporation, alts, email, phone, location, suspension } = member;
  const affiliation = corporation && tag ? `${corporation} [${tag}]` : corporation;
  return (
    <Row picture={<Initials name={name} />}>
      <Group gap="2px 8px">
        <Text fw={600}>{name}</Text>
        {member.administrator && <StatusBadge tone="info">Administrator</StatusBadge>}
        {suspension && <StatusBadge tone="danger">Suspended</StatusBadge>}
      </Group>
      {suspension && (
        <Text size="sm" c="var(--mantine-color-error)">
          {suspension}
        </Text>
      )}
      {affiliation && <Text size="sm">{affiliation}</Text>}
      <Text size="sm" c="dimmed">
        {[email, phone, location].filter(Boolean).join(" · ")}
      </Text>
      <Text size="xs" c="dimmed">
        {alts.length > 0 && `Alts: ${alts.join(", ")} · `}
        Registered <Day at={member.created_at} /> ·{" "}
        <Anchor
          component={Link}
          href={`/admin/audit?account=${id}`}
          aria-label={`History of ${name}`}
        >
          History
        </Anchor>
      </Text>
    </Row>
  );
}
