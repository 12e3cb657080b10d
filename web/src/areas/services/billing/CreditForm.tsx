import { NativeSelect, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { hasModule } from "@/session/site";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { fieldFault } from "../fieldFault";
import { parseMoney } from "./money";
import { SOURCES } from "./sources";

const RECORDABLE = ["invoice", "in_game", "correction"] as const;

interface Props {
  service: string;
  currency: Schema<"Currency">;
  onClose: () => void;
}

export function CreditForm({ service, currency, onClose }: Props) {
  const refresh = useRefresh("/api/services/{id}", "/api/services/{id}/statement");
  const hasAlliance = hasModule("alliance");
  const sources = RECORDABLE.filter((source) => hasAlliance || source !== "in_game");
  // One id for the dialog, so that a second try after a lost reply books nothing twice.
  const [request] = useState(() => crypto.randomUUID());
  const form = useForm({
    initial: { source: "invoice" as Schema<"LedgerSource">, amount: "", reference: "" },
    async send(values) {
      const amount = parseMoney("amount", values.amount);
      if (amount <= 0 && values.source !== "correction") {
        throw fieldFault("amount", "Enter more than 0, or record a correction.");
      }
      return api.PUT("/api/services/{id}/credits/{request}", {
        params: { path: { id: service, request } },
        body: { ...values, amount },
      });
    },
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Record" onCancel={onClose}>
      <NativeSelect
        label="Kind"
        data={sources.map((value) => ({ value, label: SOURCES[value] }))}
        {...form.field("source")}
      />
      <TextInput
        label={`Amount (${currency})`}
        description="A correction can be negative, as for a refund."
        autoComplete="off"
        required
        {...form.field("amount")}
      />
      <TextInput
        label="Reference"
        description="Such as the invoice's number. The team sees it."
        maxLength={120}
        required
        {...form.field("reference")}
      />
    </Form>
  );
}
