import { Group, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Bullets } from "@/ui/Bullets";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Disclosure } from "@/ui/Disclosure";
import { countOf } from "@/ui/numberFormats";
import { Row } from "@/ui/Rows";
import { StatusBadge } from "@/ui/StatusBadge";
import { kindLabels, recipients } from "./describe";
import { AddChannelButton, RuleChannel } from "./RuleChannels";
import { RuleForm } from "./RuleForm";

interface Props extends Schema<"RelayRuleSetup"> {
  setup: Schema<"RelaySetup">;
}

export function RuleRow({ rule, fixed, channels, setup }: Props) {
  const actions = (
    <>
      <AddChannelButton rule={rule} />
      {!fixed && <Changes rule={rule} setup={setup} />}
    </>
  );
  return (
    <Row aside={actions}>
      <Group gap="2px 8px">
        <Text fw={600}>{rule.name}</Text>
        {fixed && <StatusBadge tone="neutral">Built in</StatusBadge>}
      </Group>
      <Text size="sm">To {recipients(rule, setup).join(", ") || "nobody"}</Text>
      <Disclosure summary={`${countOf(rule.kinds.length, "type")} of notification`}>
        <Bullets lines={kindLabels(rule, setup)} />
      </Disclosure>
      {channels.map((channel) => (
        <RuleChannel key={channel.id} channel={channel} />
      ))}
    </Row>
  );
}

function Changes({ rule, setup }: Pick<Props, "rule" | "setup">) {
  const { id, name } = rule;
  return (
    <>
      <DialogButton
        size="xs"
        title={`Edit ${name}`}
        dialog={(close) => <RuleForm rule={rule} setup={setup} onClose={close} />}
      >
        Edit
      </DialogButton>
      <ConfirmButton
        size="xs"
        confirm={{
          question: `Delete ${name}?`,
          consequence: "It raises no more alerts, and its webhooks are erased. The log goes on.",
          confirmLabel: "Delete",
          action: () => api.DELETE("/api/admin/relay/rules/{id}", { params: { path: { id } } }),
          onSuccess: useRefresh("/api/admin/relay"),
        }}
      >
        Delete
      </ConfirmButton>
    </>
  );
}
