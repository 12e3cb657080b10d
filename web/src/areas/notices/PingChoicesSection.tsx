import { Checkbox, SimpleGrid, Stack, TextInput } from "@mantine/core";
import { useDidUpdate } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { BatspamCheckbox } from "./BatspamCheckbox";
import { toClockTime, toMinutes } from "./clockTime";
import { noticesQuery } from "./queries";

const USUAL_NIGHT = { from_minute: 23 * 60, until_minute: 7 * 60, let_sieges_through: false };

export function PingChoicesSection() {
  const { data: notices } = useQuery(noticesQuery);
  return (
    notices && (
      <Section title="Pings" lead="They always reach you in the portal. Choose where else.">
        <ChoicesForm notices={notices} />
      </Section>
    )
  );
}

function ChoicesForm({ notices }: { notices: Schema<"Notices"> }) {
  const zone = useMe().time_zone.replaceAll("_", " ");
  const night = notices.quiet_hours ?? USUAL_NIGHT;
  const consented = notices.batspam_consent !== null;
  const form = useForm({
    initial: {
      batspam: consented,
      pings_by_mail: notices.pings_by_mail,
      activity_by_mail: notices.activity_by_mail,
      quiet: notices.quiet_hours !== null,
      "quiet_hours.from_minute": toClockTime(night.from_minute),
      "quiet_hours.until_minute": toClockTime(night.until_minute),
      let_sieges_through: night.let_sieges_through,
    },
    send({ batspam, pings_by_mail, activity_by_mail, quiet, let_sieges_through, ...times }) {
      const from_minute = toMinutes(times["quiet_hours.from_minute"]);
      const until_minute = toMinutes(times["quiet_hours.until_minute"]);
      const quiet_hours = quiet ? { from_minute, until_minute, let_sieges_through } : null;
      return api.PUT("/api/me/notices", {
        body: { batspam, pings_by_mail, activity_by_mail, quiet_hours },
      });
    },
    onSuccess: useRefresh("/api/me/notices"),
  });
  // Removing the number ends the consent, and the next save must not give it again.
  useDidUpdate(() => form.setValues((values) => ({ ...values, batspam: consented })), [consented]);

  return (
    <Form form={form} submitLabel="Save choices" successText="Saved.">
      <BatspamCheckbox agreedAt={notices.batspam_consent} {...form.check("batspam")} />
      {form.values.batspam && !notices.phone && (
        <Notice tone="info">Texts start once you have verified a number above.</Notice>
      )}
      <Checkbox label="Email me pings" {...form.check("pings_by_mail")} />
      <Checkbox
        label="Email me about activity"
        description="Posts in the forum that you subscribe to, and requests that wait for you."
        {...form.check("activity_by_mail")}
      />
      <Checkbox
        label="Quiet hours"
        description={`No texts in this part of each day, by your time zone (${zone}).`}
        {...form.check("quiet")}
      />
      {form.values.quiet && (
        <Stack pl="xl" maw="24rem">
          <SimpleGrid cols={2}>
            <TextInput
              label="From"
              type="time"
              required
              {...form.field("quiet_hours.from_minute")}
            />
            <TextInput
              label="Until"
              type="time"
              required
              {...form.field("quiet_hours.until_minute")}
            />
          </SimpleGrid>
          <Checkbox label="Let siege alerts through" {...form.check("let_sieges_through")} />
        </Stack>
      )}
    </Form>
  );
}
