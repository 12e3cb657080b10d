import { Group, PasswordInput, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Copyable } from "@/ui/Copyable";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { useForm } from "@/ui/useForm";
import { Verbatim } from "@/ui/Verbatim";

type Terms = Schema<"ServiceTerms">;

export function StripeSection({ terms }: { terms: Terms }) {
  const label = terms.has_stripe ? "Replace the keys" : "Enter the keys";
  return (
    <Section
      title="Stripe"
      lead="With it, teams buy credit by card. Without it, staff record their payments."
      aside={
        <StatusBadge tone={terms.has_stripe ? "success" : "neutral"}>
          {terms.has_stripe ? "Set up" : "Not set up"}
        </StatusBadge>
      }
    >
      <Text size="sm">
        At Stripe, add this address as a webhook endpoint for{" "}
        <Verbatim>checkout.session.completed</Verbatim> and{" "}
        <Verbatim>checkout.session.async_payment_succeeded</Verbatim>:
      </Text>
      <Copyable what="the webhook address" value={terms.stripe_webhook_url} />
      <Group>
        <DialogButton title={label} dialog={(close) => <KeysForm terms={terms} onClose={close} />}>
          {label}
        </DialogButton>
      </Group>
    </Section>
  );
}

function KeysForm({ terms, onClose }: { terms: Terms; onClose: () => void }) {
  const refresh = useRefresh("/api/service-terms");
  const { checklist, currency, price_per_call } = terms;
  const form = useForm({
    initial: { "stripe.secret_key": "", "stripe.webhook_secret": "" },
    send(values) {
      const stripe = {
        secret_key: values["stripe.secret_key"].trim(),
        webhook_secret: values["stripe.webhook_secret"].trim(),
      };
      return api.PUT("/api/service-terms", {
        body: { checklist, currency, price_per_call, stripe },
      });
    },
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Try and save" onCancel={onClose}>
      <PasswordInput
        label="Secret key"
        description="Or a restricted key that may write Checkout Sessions."
        autoComplete="off"
        required
        {...form.field("stripe.secret_key")}
      />
      <PasswordInput
        label="Signing secret"
        description="Of the webhook endpoint. Neither is ever shown again."
        autoComplete="off"
        required
        {...form.field("stripe.webhook_secret")}
      />
    </Form>
  );
}
