import { Checkbox, TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";

interface Props {
  /** Left out to create one. */
  division?: Schema<"Division">;
  onClose: () => void;
}

export function DivisionForm({ division, onClose }: Props) {
  const refresh = useRefresh("/api/divisions", "/api/divisions/{division}/members");
  const form = useForm({
    initial: { name: division?.name ?? "", open: division?.open ?? false },
    send: (values) => api.POST("/api/divisions", { body: { id: division?.id, ...values } }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel={division ? "Save" : "Create"} onCancel={onClose}>
      <TextInput label="Name" maxLength={40} required {...form.field("name")} />
      <Checkbox
        label="Open to every member"
        description="Otherwise each request waits for approval."
        {...form.check("open")}
      />
    </Form>
  );
}
