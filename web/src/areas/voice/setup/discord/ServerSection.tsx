import { NativeSelect, SimpleGrid } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmDialog } from "@/ui/ConfirmDialog";
import { Form } from "@/ui/Form";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";

const ON_LOSS: { value: Schema<"DiscordOnLoss">; label: string }[] = [
  { value: "remove", label: "Remove them from the server" },
  { value: "take_roles", label: "Take only their mapped roles" },
];

export function ServerSection({ setup }: { setup: Schema<"DiscordSetup"> }) {
  const { server: current, servers, rules } = setup;
  const form = useForm({
    initial: {
      server: (servers.find(({ id }) => id === current?.id) ?? servers[0])?.id ?? "",
      on_loss: rules.on_loss,
    },
    send({ server, on_loss }) {
      // Roles belong to one server.
      const mappings = server === current?.id ? rules.mappings : [];
      return api.PUT("/api/admin/discord", { body: { server, rules: { mappings, on_loss } } });
    },
    onSuccess: useRefresh("/api/admin/discord", "/api/admin/voice"),
  });
  const [confirming, dialog] = useDisclosure();
  const moving = current && current.id !== form.values.server;

  return (
    <Section title="Discord server" lead={!current && "Members can link once you have saved one."}>
      <Form
        form={form}
        submitLabel="Save settings"
        successText="Saved."
        onSubmit={moving ? dialog.open : form.submit}
      >
        <SimpleGrid cols={{ base: 1, md: 2 }}>
          <NativeSelect
            label="Server"
            data={servers.map(({ id, name }) => ({ value: id, label: name }))}
            {...form.field("server")}
          />
          <NativeSelect
            label="When someone loses access or unlinks"
            data={ON_LOSS}
            {...form.field("on_loss")}
          />
        </SimpleGrid>
      </Form>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        question="Change the server?"
        consequence={`The mapped roles are forgotten, and leavers are no longer removed from ${current?.name}.`}
        confirmLabel="Change the server"
        action={form.submit}
      />
    </Section>
  );
}
