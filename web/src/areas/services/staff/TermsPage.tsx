import { NativeSelect, SimpleGrid, Textarea, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { Form } from "@/ui/Form";
import { linesOf } from "@/ui/lines";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { parseMoney } from "../billing/money";
import { fieldFault } from "../fieldFault";
import { editableTermsQuery } from "../queries";
import { StripeSection } from "./StripeSection";

const CURRENCIES: Schema<"Currency">[] = ["USD", "EUR", "GBP", "CAD", "AUD", "CHF"];

export default function TermsPage() {
  const { administrator } = useMe();
  const query = useQuery(editableTermsQuery);
  return (
    <Page title="Service terms" lead="What a review checks, and what Services pay.">
      {administrator ? (
        <Loaded query={query}>
          {(terms) => (
            <>
              <TermsSection terms={terms} />
              <StripeSection terms={terms} />
            </>
          )}
        </Loaded>
      ) : (
        <Notice tone="neutral">Only an administrator can change these.</Notice>
      )}
    </Page>
  );
}

function TermsSection({ terms }: { terms: Schema<"ServiceTerms"> }) {
  const form = useForm({
    initial: {
      checklist: terms.checklist.join("\n"),
      price_per_call: (terms.price_per_call / 100).toFixed(2),
      currency: terms.currency,
    },
    async send({ checklist, price_per_call, currency }) {
      const price = parseMoney("price_per_call", price_per_call);
      // The server would name its limits in minor units.
      if (price < 1 || price > 10_000) throw fieldFault("price_per_call", "Enter 0.01 to 100.");
      return api.PUT("/api/service-terms", {
        body: { checklist: linesOf(checklist), price_per_call: price, currency },
      });
    },
    onSuccess: useRefresh("/api/service-terms"),
  });
  return (
    <Section title="Terms and price">
      <Form form={form} submitLabel="Save terms" successText="Saved.">
        <Textarea
          label="Terms"
          description="One on each line, up to 20. A reviewer ticks each before approving."
          autosize
          minRows={4}
          {...form.field("checklist")}
        />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput
            label="Price of a call"
            description="0.01 to 100. It holds for credit that is bought already, too."
            inputMode="decimal"
            required
            {...form.field("price_per_call")}
          />
          <NativeSelect
            label="Currency"
            description={`The first payment ${terms.currency_fixed ? "has fixed" : "fixes"} it.`}
            data={terms.currency_fixed ? [terms.currency] : CURRENCIES}
            {...form.field("currency")}
          />
        </SimpleGrid>
      </Form>
    </Section>
  );
}
