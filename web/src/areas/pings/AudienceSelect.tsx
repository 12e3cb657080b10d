import { NativeSelect, type NativeSelectProps } from "@mantine/core";
import type { Schema } from "@/api/client";

const GROUPS = {
  alliance: "Alliance",
  corporation: "Corporations",
  division: "Divisions",
  role: "Roles",
};

/** Grouped, because a Head FC has dozens, and a division can be named like a role. */
export function AudienceSelect({
  audiences,
  ...select
}: NativeSelectProps & { audiences: Schema<"NamedAudience">[] }) {
  const groups = Object.entries(GROUPS).map(([kind, group]) => ({
    group,
    items: audiences
      .filter(({ audience }) => audience.startsWith(kind))
      .map(({ audience, name }) => ({ value: audience, label: name })),
  }));
  return (
    <NativeSelect
      label="Audience"
      data={groups.filter(({ items }) => items.length > 0)}
      {...select}
    />
  );
}
