import { Progress, SimpleGrid } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Figures } from "@/ui/Figures";
import { Form } from "@/ui/Form";
import { Loaded } from "@/ui/Loaded";
import { formatCount, formatMills } from "@/ui/numberFormats";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { WholeNumberInput } from "@/ui/WholeNumberInput";
import { smsQuery } from "../queries";
import { CountryPrices } from "./CountryPrices";
import { toFormValues, toRequest } from "./formValues";

export default function SmsPage() {
  const overview = useQuery(smsQuery);
  return (
    <Page title="Text messages" lead="Where texts may go, and what they may cost.">
      <Loaded query={overview}>
        {(overview) => (
          <>
            <Spending overview={overview} />
            <SettingsForm settings={overview.settings} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Spending({ overview }: { overview: Schema<"SmsOverview"> }) {
  const { settings, spent_mills, texts_today } = overview;
  const budget = settings.monthly_budget_usd * 1000;
  const percent = spent_mills < budget ? Math.floor((100 * spent_mills) / budget) : 100;
  return (
    <Section title="This month" lead="Estimated by the prices below. Days and months are in UTC.">
      <Figures
        figures={{
          Spent: formatMills(spent_mills),
          Left: formatMills(Math.max(0, budget - spent_mills)),
          "Texts today": formatCount(texts_today),
        }}
      />
      <Progress
        aria-label="Share of the budget spent"
        value={percent}
        color={percent < 90 ? undefined : "red"}
      />
    </Section>
  );
}

function SettingsForm({ settings }: { settings: Schema<"SmsSettings"> }) {
  const form = useForm({
    initial: toFormValues(settings),
    send: (values) => api.PUT("/api/admin/sms", { body: toRequest(values) }),
    onSuccess: useRefresh("/api/admin/sms"),
  });
  return (
    <Form form={form} submitLabel="Save settings" successText="Saved.">
      <Section title="Limits" lead="Verification codes count too.">
        <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
          <WholeNumberInput
            label="Monthly budget (US dollars)"
            description="What would go over it is refused. 0 to 100,000."
            maxLength={6}
            {...form.field("monthly_budget_usd")}
          />
          <WholeNumberInput
            label="Segments a second"
            description="What your AWS account may send. 1 to 1,000."
            {...form.field("segments_per_second")}
          />
          <WholeNumberInput
            label="Texts a day, in all"
            description="1 to 1,000,000."
            maxLength={7}
            {...form.field("daily_texts")}
          />
          <WholeNumberInput
            label="Texts a day, for one person"
            description="For each account, and for each number. 1 to 500."
            {...form.field("daily_texts_per_person")}
          />
        </SimpleGrid>
      </Section>
      <CountryPrices
        prices={form.values.countries}
        error={form.fieldError?.field === "countries" ? form.fieldError : null}
        onChange={(prices) => form.edit("countries", prices)}
      />
    </Form>
  );
}
