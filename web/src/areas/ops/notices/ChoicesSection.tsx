import { Checkbox, NativeSelect, SimpleGrid } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { bindChecks, CheckGroups } from "@/ui/CheckGroups";
import { Form } from "@/ui/Form";
import { countOf } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { filterGroups, toChoices, toFormValues } from "./formValues";

const WHICH = [
  { value: "all", label: "All that I may see" },
  { value: "chosen", label: "By division, importance or host" },
];

export function ChoicesSection({ options }: { options: Schema<"OpOptions"> }) {
  const form = useForm({
    initial: toFormValues(options),
    send: (values) => api.PUT("/api/me/op-choices", { body: toChoices(values, options) }),
    onSuccess: useRefresh("/api/op-options"),
  });
  const leads = [{ value: "", label: "None" }, ...options.lead_minutes.map(leadOption)];
  return (
    <Section title="Notices" lead="They never come by text.">
      <Form form={form} submitLabel="Save choices" successText="Saved.">
        <Checkbox label="In the portal, under My pings" {...form.check("in_portal")} />
        <Checkbox label="By email" {...form.check("by_mail")} />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <NativeSelect label="Reminder" data={leads} {...form.field("reminder_minutes")} />
          <NativeSelect
            label="Which ops"
            description="You always hear of those that you answer with Coming or Maybe."
            data={WHICH}
            {...form.field("which")}
          />
        </SimpleGrid>
        {form.values.which === "chosen" && (
          <CheckGroups
            label="Ops that match any of these"
            groups={filterGroups(options)}
            {...bindChecks(form, "only")}
          />
        )}
      </Form>
    </Section>
  );
}

function leadOption(minutes: number) {
  const lead = minutes < 60 ? countOf(minutes, "minute") : countOf(minutes / 60, "hour");
  return { value: String(minutes), label: `${lead} before` };
}
