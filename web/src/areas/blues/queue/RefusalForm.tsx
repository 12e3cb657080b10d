import { TextInput } from "@mantine/core";
import type { Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { decide } from "./queueApi";

export function RefusalForm({ blue, onClose }: { blue: Schema<"Blue">; onClose: () => void }) {
  const refresh = useRefresh("/api/blues");
  const form = useForm({
    initial: { reason: "" },
    send: ({ reason }) => decide(blue, { action: "refuse", reason }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Refuse" onCancel={onClose}>
      <TextInput
        label="Reason"
        description={`${blue.owner.name} is told this, and can ask again.`}
        maxLength={300}
        required
        {...form.field("reason")}
      />
    </Form>
  );
}
