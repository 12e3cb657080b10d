import { Checkbox, Textarea, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { groupAudiences } from "@/ui/audienceGroups";
import { bindChecks, CheckGroups } from "@/ui/CheckGroups";
import { Form } from "@/ui/Form";
import { linesOf } from "@/ui/lines";
import { useForm } from "@/ui/useForm";
import { TOPICS } from "../topics";

interface Props {
  /** Left out to make one. */
  rule?: Schema<"RelayRule">;
  setup: Schema<"RelaySetup">;
  onClose: () => void;
}

export function RuleForm({ rule, setup, onClose }: Props) {
  // Chosen once, so that a second try cannot make a second rule.
  const [id] = useState(() => rule?.id ?? crypto.randomUUID());
  const isKnown = (kind: string) => setup.kinds.some((known) => known.kind === kind);
  const refresh = useRefresh("/api/admin/relay");
  const form = useForm({
    initial: {
      name: rule?.name ?? "",
      kinds: rule?.kinds.filter(isKnown) ?? [],
      otherKinds: rule?.kinds.filter((kind) => !isKnown(kind)).join("\n") ?? "",
      audiences: rule?.audiences ?? [],
      leaders: rule?.leaders ?? false,
      fcs: rule?.fcs ?? false,
    },
    send: ({ kinds, otherKinds, ...others }) =>
      api.PUT("/api/admin/relay/rules/{id}", {
        params: { path: { id } },
        body: { ...others, kinds: [...new Set([...kinds, ...linesOf(otherKinds)])] },
      }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Save rule" onCancel={onClose}>
      <TextInput label="Name" maxLength={40} required {...form.field("name")} />
      <CheckGroups
        label="Notifications"
        groups={groupKinds(setup.kinds)}
        {...bindChecks(form, "kinds")}
      />
      <Textarea
        label="Further types (optional)"
        description="Any that are not listed above, spelled as in the log. One on each line."
        rows={1}
        resize="vertical"
        spellCheck={false}
        {...form.field("otherKinds")}
      />
      <CheckGroups
        label="Who is alerted"
        groups={groupAudiences(setup.audiences)}
        {...bindChecks(form, "audiences")}
      />
      <Checkbox
        label="Also the CEO and Directors of the corporation that got it"
        {...form.check("leaders")}
      />
      <Checkbox label="Also every FC" {...form.check("fcs")} />
    </Form>
  );
}

function groupKinds(kinds: Schema<"NotificationKind">[]) {
  return Object.entries(TOPICS).map(([topic, { label }]) => ({
    group: label,
    items: kinds
      .filter((known) => known.topic === topic)
      .map(({ kind, label }) => ({ value: kind, label })),
  }));
}
