import { Button, Group, SimpleGrid } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Form } from "@/ui/Form";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { BROWSER_COUNTRY } from "./countries";
import { PendingPhone } from "./PendingPhone";
import { CountrySelect, PhoneInput } from "./PhoneFields";
import { noticesQuery } from "./queries";

export function PhoneSection() {
  const notices = useQuery(noticesQuery);
  const [editing, { open, close }] = useDisclosure();
  const phone = notices.data?.phone;
  const idle = notices.data && !notices.data.pending_phone && !editing;
  const actions = idle && (
    <Group gap="xs">
      <Button variant="default" onClick={open}>
        {phone ? "Change number" : "Add a number"}
      </Button>
      {phone && <RemoveButton phone={phone} />}
    </Group>
  );
  const lead = phone
    ? `${phone} · Verified`
    : "Nobody can read your number, not even an administrator.";
  return (
    <Section title="Phone" lead={lead} aside={actions}>
      <Loaded query={notices}>
        {({ pending_phone }) =>
          pending_phone ? (
            <PendingPhone phone={pending_phone} />
          ) : (
            editing && <NewNumberForm onClose={close} />
          )
        }
      </Loaded>
    </Section>
  );
}

function RemoveButton({ phone }: { phone: string }) {
  return (
    <ConfirmButton
      confirm={{
        question: "Remove your number?",
        consequence: `${phone} is erased, and with it your consent to texts.`,
        confirmLabel: "Remove number",
        action: () => api.DELETE("/api/me/phone"),
        onSuccess: useRefresh("/api/me/notices"),
      }}
    >
      Remove number
    </ConfirmButton>
  );
}

function NewNumberForm({ onClose }: { onClose: () => void }) {
  const refresh = useRefresh("/api/me/notices");
  const form = useForm({
    initial: { number: "", country: BROWSER_COUNTRY },
    send: (entry) => api.POST("/api/me/phone", { body: entry }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Text me a code" onCancel={onClose}>
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <PhoneInput autoFocus required {...form.field("number")} />
        <CountrySelect {...form.field("country")} />
      </SimpleGrid>
    </Form>
  );
}
