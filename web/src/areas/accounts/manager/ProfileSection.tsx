import { SimpleGrid, TextInput } from "@mantine/core";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { Form } from "@/ui/Form";
import { Section } from "@/ui/Section";
import { TimeZoneSelect } from "@/ui/TimeZoneSelect";
import { useForm } from "@/ui/useForm";

export function ProfileSection() {
  const me = useMe();
  const form = useForm({
    initial: { name: me.name, location: me.location ?? "", time_zone: me.time_zone },
    send: ({ name, ...others }) =>
      api.PATCH("/api/me", { body: me.name_editable ? { name, ...others } : others }),
    onSuccess: useRefresh("/api/me"),
  });
  const nameSource =
    me.sso && !me.tag
      ? "Your name and address come from your organisation."
      : "Your name and tag follow your main character.";
  return (
    <Section title="Profile" lead={!me.name_editable && nameSource}>
      <Form form={form} submitLabel="Save profile" successText="Saved.">
        <SimpleGrid cols={{ base: 1, md: me.name_editable ? 3 : 2 }}>
          {me.name_editable && (
            <TextInput
              label="Name"
              autoComplete="name"
              maxLength={80}
              required
              {...form.field("name")}
            />
          )}
          <TextInput label="Location (optional)" maxLength={80} {...form.field("location")} />
          <TimeZoneSelect {...form.field("time_zone")} />
        </SimpleGrid>
      </Form>
    </Section>
  );
}
