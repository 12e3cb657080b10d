import { Group, Textarea } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Bullets } from "@/ui/Bullets";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Disclosure } from "@/ui/Disclosure";
import { Form } from "@/ui/Form";
import { linesOf } from "@/ui/lines";
import { Loaded } from "@/ui/Loaded";
import { countOf } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { ownBluesQuery } from "./queries";

/** An empty list restores the default. */
function save(scopes: string[]) {
  return api.PUT("/api/admin/full-grant", { body: { scopes } });
}

export function FullGrantSection() {
  const grant = useQuery({ ...ownBluesQuery, select: ({ full_grant }) => full_grant });
  return (
    <Section
      title="Full grant"
      lead="What an alt must grant before it can be set blue. A change applies to new requests."
      aside={grant.data && <Actions scopes={grant.data} />}
    >
      <Loaded query={grant}>
        {(scopes) => (
          <Disclosure summary={countOf(scopes.length, "scope")}>
            <Bullets lines={scopes} />
          </Disclosure>
        )}
      </Loaded>
    </Section>
  );
}

function Actions({ scopes }: { scopes: string[] }) {
  return (
    <Group gap="xs">
      <DialogButton
        title="Change the full grant"
        dialog={(close) => <ScopesForm scopes={scopes} onClose={close} />}
      >
        Change scopes
      </DialogButton>
      <ConfirmButton
        confirm={{
          question: "Restore the default scopes?",
          consequence: "Your own list is erased.",
          confirmLabel: "Restore default",
          action: () => save([]),
          onSuccess: useRefresh("/api/me/blues"),
        }}
      >
        Restore default
      </ConfirmButton>
    </Group>
  );
}

function ScopesForm({ scopes, onClose }: { scopes: string[]; onClose: () => void }) {
  const refresh = useRefresh("/api/me/blues");
  const form = useForm({
    initial: { scopes: scopes.join("\n") },
    send: (values) => save(linesOf(values.scopes)),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Save scopes" onCancel={onClose}>
      <Textarea
        label="Scopes"
        description="One on each line, as your EVE application lists them. Each must be enabled there, or the game refuses the login."
        rows={12}
        resize="vertical"
        wrap="off"
        spellCheck={false}
        required
        {...form.field("scopes")}
      />
    </Form>
  );
}
