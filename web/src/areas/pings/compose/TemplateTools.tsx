import { Checkbox, Group, TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import type { Draft } from "./usePreview";

interface Props {
  templates: Schema<"PingTemplate">[];
  draft: Draft;
  audienceName?: string;
}

/** Saves the draft as a template, or deletes the template that it shows. */
export function TemplateTools(props: Props) {
  const { templates, draft } = props;
  const refresh = useRefresh("/api/ping-options");
  if (!draft.text.trim()) return null;
  return (
    <Group gap="xs">
      <DialogButton
        size="xs"
        title="Save as a template"
        dialog={(close) => <SaveForm {...props} onClose={close} />}
      >
        Save as a template
      </DialogButton>
      {templates
        .filter(({ text }) => text === draft.text)
        .map(({ id, name }) => (
          <ConfirmButton
            key={id}
            size="xs"
            confirm={{
              question: `Delete the template ${name}?`,
              consequence: "It is gone from your templates. The message stays on this page.",
              confirmLabel: "Delete",
              action: () => api.DELETE("/api/ping-templates/{id}", { params: { path: { id } } }),
              onSuccess: refresh,
            }}
          >
            Delete “{name}”
          </ConfirmButton>
        ))}
    </Group>
  );
}

function SaveForm({ templates, draft, audienceName, onClose }: Props & { onClose: () => void }) {
  const refresh = useRefresh("/api/ping-options");
  const { text, siege, audience } = draft;
  const form = useForm({
    initial: { name: "", keepAudience: true },
    send: ({ name, keepAudience }) =>
      api.POST("/api/ping-templates", {
        body: { name, text, siege, audience: keepAudience ? audience : null },
      }),
    onSuccess: () => refresh().then(onClose),
  });
  const typed = form.values.name.trim().toLowerCase();
  const replaces = templates.some(({ name }) => name.toLowerCase() === typed);
  return (
    <Form form={form} submitLabel={replaces ? "Replace" : "Save"} onCancel={onClose}>
      <TextInput
        label="Name"
        description={replaces && "This replaces your template of that name."}
        maxLength={30}
        required
        {...form.field("name")}
      />
      <Checkbox label={`Address it to ${audienceName}`} {...form.check("keepAudience")} />
    </Form>
  );
}
