import { Button, DataList, Group, Text } from "@mantine/core";
import { Link } from "wouter";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import type { RoleOptions } from "@/areas/people/useRoleOptions";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Fact } from "@/ui/Fact";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { PROTOCOLS, providerPath, type Provider } from "./providersApi";

export function ProviderRow({ provider, roles }: { provider: Provider; roles: RoleOptions }) {
  const { id, name, protocol, address, domains, groups, require_group } = provider;
  const refresh = useRefresh("/api/admin/sso");
  const nameOf = (role: string) => roles.find(({ value }) => value === role)?.label ?? "…";
  const buttons = (
    <>
      <Button
        component={Link}
        href={providerPath(id)}
        variant="default"
        size="xs"
        aria-label={`Edit ${name}`}
      >
        Edit
      </Button>
      <ConfirmButton
        size="xs"
        aria-label={`Remove ${name}`}
        confirm={{
          question: `Remove ${name}?`,
          consequence:
            "The accounts that log in through it stay, but can never log in again, even if you add it anew.",
          confirmLabel: "Remove",
          action: () => api.DELETE("/api/admin/sso/{id}", { params: { path: { id } } }),
          onSuccess: refresh,
        }}
      >
        Remove
      </ConfirmButton>
    </>
  );
  return (
    <Row aside={buttons}>
      <Group gap="2px 8px">
        <Text fw={600}>{name}</Text>
        <StatusBadge tone="neutral">{PROTOCOLS[protocol]}</StatusBadge>
      </Group>
      <DataList gap={2} mt={4}>
        <Fact label="Address">{address ?? "From a metadata file"}</Fact>
        <Fact label="Domains">{domains.join(", ") || "None"}</Fact>
        <Fact label="Groups">
          {groups.length === 0 && "None"}
          {groups.map(({ group, role }, index) => (
            <div key={index}>
              {group} → {nameOf(role)}
            </div>
          ))}
        </Fact>
        <Fact label="Anyone else">{require_group ? "Is refused" : "Is an external user"}</Fact>
      </DataList>
    </Row>
  );
}
