import { Checkbox, Group, Stack, Text, Textarea, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, body, type Schema } from "@/api/client";
import { hasCode } from "@/api/problem";
import { useRefresh } from "@/api/queryClient";
import { hasModule } from "@/session/site";
import { Form } from "@/ui/Form";
import { optionsOf } from "@/ui/options";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { ENDPOINTS, SHARED_DATA } from "../labels";
import { about, type Service } from "../servicesApi";
import { ConflictNotice } from "./ConflictNotice";
import { EndpointTest } from "./EndpointTest";
import { merge, toFormValues, toRequest, type Values } from "./formValues";
import { LogoField } from "./LogoField";

export function SandboxForm({ service }: { service: Service }) {
  const refresh = useRefresh("/api/services/{id}");
  // What the typing started from. Saving with a newer version would overwrite another's change.
  const [base, setBase] = useState(service);
  const form = useForm({ initial: toFormValues(base), send: save });
  const hasAlliance = hasModule("alliance");
  const data = optionsOf(SHARED_DATA).filter(({ value }) => hasAlliance || value !== "corporation");

  async function save(values: Values): Promise<void> {
    const request = { ...about(service.id), body: toRequest(values, base.version) };
    try {
      const saved = await body(api.PUT("/api/services/{id}/sandbox", request));
      restart(saved, toFormValues(saved));
    } finally {
      // After a conflict too, so that the other's change can be shown.
      await refresh();
    }
  }

  function restart(from: Service, values: Values) {
    setBase(from);
    form.setValues(values);
  }

  // `ConflictNotice` tells of a conflict, and goes once it is settled.
  const formError = hasCode(form.formError, "edited_meanwhile") ? null : form.formError;
  const theirs = toFormValues(service);

  return (
    <Section title="Sandbox" lead="Changes hold at once, for the team and its testers only.">
      <Form form={{ ...form, formError }} submitLabel="Save settings" successText="Saved.">
        <Textarea
          label="Description"
          description="People read it before they agree to join."
          rows={3}
          maxLength={500}
          {...form.field("settings.description")}
        />
        <LogoField service={service} {...form.field("settings.logo")} />
        <Textarea
          label="Redirect addresses"
          description="Where a login may return to. One on each line, with https or on localhost."
          rows={2}
          spellCheck={false}
          {...form.field("settings.redirect_uris")}
        />
        <Checkbox.Group
          label="Data that it asks for"
          description="It always gets an ID. A person can leave out any of these."
          descriptionProps={{ size: "md" }}
          value={form.values["settings.data"]}
          onChange={(chosen) => form.edit("settings.data", chosen as Schema<"SharedData">[])}
          error={form.fieldError?.field === "settings.data" && form.fieldError.message}
        >
          <Group my={6}>
            {data.map((option) => (
              <Checkbox key={option.value} {...option} />
            ))}
          </Group>
        </Checkbox.Group>
        <Textarea
          label="Testers (optional)"
          description="The email addresses of others who may use the sandbox. One on each line."
          rows={2}
          spellCheck={false}
          {...form.field("testers")}
        />
        <div>
          <Text component="h3" fw={600}>
            Endpoints (optional)
          </Text>
          <Text size="sm" c="dimmed">
            Public HTTPS addresses that get a signed call. Save one to test it.
          </Text>
        </div>
        {ENDPOINTS.map(({ name, topic, label }) => {
          const field = form.field(`settings.endpoints.${name}`);
          return (
            <Stack key={name} gap={6}>
              <TextInput label={label} inputMode="url" maxLength={500} {...field} />
              {field.value === service.sandbox.endpoints[name] && (
                <EndpointTest service={service.id} environment="sandbox" topic={topic} />
              )}
            </Stack>
          );
        })}
        {service.version > base.version && (
          <ConflictNotice
            base={base}
            service={service}
            onMerge={() => restart(service, merge(toFormValues(base), form.values, theirs))}
            onDiscard={() => restart(service, theirs)}
          />
        )}
      </Form>
    </Section>
  );
}
