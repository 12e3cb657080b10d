import { Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { Time } from "@/ui/Time";

type Login = Schema<"OwnLogin">;

const METHODS: Record<Schema<"LoginMethod">, string> = {
  password: "By password",
  eve_sso: "Through EVE Online",
  sso: "Through your organisation",
};

export function LoginsSection({ logins }: { logins: Login[] }) {
  return (
    <Section title="Your logins" lead="Each lasts 24 hours. End any that you do not recognise.">
      <Rows label="Your logins">
        {logins.map((login) => (
          <LoginRow key={login.id} login={login} />
        ))}
      </Rows>
    </Section>
  );
}

function LoginRow({ login: { id, current, device, method, started_at } }: { login: Login }) {
  const refresh = useRefresh("/api/me/security");
  const aside = current ? (
    <StatusBadge tone="info">This login</StatusBadge>
  ) : (
    <ConfirmButton
      size="xs"
      confirm={{
        question: "End this login?",
        consequence: `${device ?? "That device"} is logged out at once.`,
        confirmLabel: "End login",
        action: () => api.DELETE("/api/me/logins/{id}", { params: { path: { id } } }),
        onSuccess: refresh,
      }}
    >
      End
    </ConfirmButton>
  );
  return (
    <Row aside={aside} tight>
      <Text fw={600}>{device ?? "Unknown device"}</Text>
      <Text size="sm" c="dimmed">
        {METHODS[method]} · <Time at={started_at} />
      </Text>
    </Row>
  );
}
