import { Button, Textarea } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Bullets } from "@/ui/Bullets";
import { Disclosure } from "@/ui/Disclosure";
import { Form } from "@/ui/Form";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { isComplete } from "../overview/steps";
import { termsQuery } from "../queries";
import { about, type Service } from "../servicesApi";
import { compare } from "../settings/differences";
import { SettingsView } from "../settings/SettingsView";

export function SubmitSection({ service }: { service: Service }) {
  const obstacle = obstacleOf(service);
  const toSettings = obstacle && !service.in_review && (
    <Button component={Link} href={`/services/${service.id}/settings`} variant="default">
      Go to settings
    </Button>
  );
  return (
    <Section
      title="Submit for review"
      lead={obstacle ?? "Staff get a frozen copy of these settings, and approve exactly that."}
      aside={toSettings}
    >
      {!obstacle && <SubmitForm service={service} />}
    </Section>
  );
}

function obstacleOf(service: Service): string | undefined {
  const { in_review, production, sandbox } = service;
  if (in_review)
    return "A submission is waiting, and the team is mailed when staff decide. To submit newer settings, withdraw it.";
  if (!isComplete(service)) return "Give the settings a description and a redirect address first.";
  if (production && !compare(production, sandbox).some(({ changed }) => changed))
    return "Production has the sandbox's settings already. Change those first.";
}

function SubmitForm({ service }: { service: Service }) {
  const refresh = useRefresh("/api/services/{id}", "/api/services/{id}/submissions");
  const checklist = useQuery(termsQuery).data?.checklist ?? [];
  const form = useForm({
    initial: { note: "" },
    send: ({ note }) =>
      api
        .POST("/api/services/{id}/submissions", {
          ...about(service.id),
          body: { version: service.version, note: note.trim() || null },
        })
        // After a conflict too, so that the newer settings are shown.
        .finally(refresh),
  });
  return (
    <Form form={form} submitLabel="Submit">
      <SettingsView service={service.id} settings={service.sandbox} before={service.production} />
      {checklist.length > 0 && (
        <Disclosure summary="What staff check">
          <Bullets lines={checklist} />
        </Disclosure>
      )}
      <Textarea label="Note for the reviewer (optional)" maxLength={2000} {...form.field("note")} />
    </Form>
  );
}
