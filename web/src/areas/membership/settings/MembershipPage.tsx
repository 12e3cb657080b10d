import { SimpleGrid, Textarea, TextInput } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { FullGrantSection } from "@/areas/blues/FullGrantSection";
import { ConfirmDialog } from "@/ui/ConfirmDialog";
import { Form } from "@/ui/Form";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { WholeNumberInput } from "@/ui/WholeNumberInput";
import { settingsQuery } from "../queries";
import { admittedNames, toFormValues, toRequest } from "./formValues";

export default function MembershipPage() {
  const settings = useQuery(settingsQuery);

  return (
    <Page title="Membership" lead="Whose pilots belong, and how they are checked.">
      <Loaded query={settings}>{(settings) => <SettingsForm settings={settings} />}</Loaded>
      <FullGrantSection />
    </Page>
  );
}

function SettingsForm({ settings }: { settings: Schema<"MembershipSettings"> }) {
  const saved = toFormValues(settings);
  const form = useForm({
    initial: saved,
    send: (values) => api.PUT("/api/admin/membership", { body: toRequest(values) }),
    onSuccess: useRefresh("/api/admin/membership", "/api/me"),
  });
  const [confirming, dialog] = useDisclosure();
  const [before, after] = [admittedNames(saved), admittedNames(form.values)];
  const mustAsk = before && after && before.toLowerCase() !== after.toLowerCase();

  return (
    <>
      <Form
        form={form}
        submitLabel="Save settings"
        successText="Saved."
        onSubmit={mustAsk ? dialog.open : form.submit}
      >
        <Section title="Who belongs" lead="Give full names as the game spells them, not tickers.">
          <TextInput label="Alliance" maxLength={100} {...form.field("alliance")} />
          <Textarea
            label="Extra corporations"
            description="Corporations that belong although they are outside the alliance. One on each line."
            rows={3}
            resize="vertical"
            {...form.field("corporations")}
          />
        </Section>
        <Section title="Checks">
          <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
            <WholeNumberInput
              label="Time between grant checks (minutes)"
              description="How often each grant is tried. 20 to 1440."
              {...form.field("checks.grant_check_minutes")}
            />
            <WholeNumberInput
              label="Grace period (hours)"
              description="How long a rejected grant still counts. 0 to 168."
              {...form.field("checks.grace_hours")}
            />
            <WholeNumberInput
              label="Hold removals above (%)"
              description="If more grants fail at once, removals wait for you. 1 to 100."
              {...form.field("checks.hold_percent")}
            />
            <WholeNumberInput
              label="Suspend unconfirmed members after (hours)"
              description="For when checks stop working. 6 to 720."
              {...form.field("checks.max_unverified_hours")}
            />
          </SimpleGrid>
        </Section>
      </Form>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        question="Change who belongs?"
        consequence={
          <>
            Only pilots of <b>{after}</b> will belong. Anyone else loses access within a minute, and
            is told by mail.
          </>
        }
        confirmLabel="Change who belongs"
        action={form.submit}
      />
    </>
  );
}
