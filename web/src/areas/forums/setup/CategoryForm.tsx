import { TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { positionOf, PositionSelect } from "./PositionSelect";

interface Props {
  categories: Schema<"BoardSetupCategory">[];
  /** Left out to add one. */
  category?: Schema<"BoardSetupCategory">;
  onClose: () => void;
}

export function CategoryForm({ categories, category, onClose }: Props) {
  const [id] = useState(() => category?.id ?? crypto.randomUUID());
  const refresh = useRefresh("/api/admin/forum");
  const form = useForm({
    initial: { name: category?.name ?? "", position: positionOf(id, categories) },
    send: ({ name, position }) =>
      api.PUT("/api/admin/forum/categories/{id}", {
        params: { path: { id } },
        body: { name, position: Number(position) },
      }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel={category ? "Save" : "Add"} onCancel={onClose}>
      <TextInput label="Name" maxLength={60} required {...form.field("name")} />
      <PositionSelect of={id} siblings={categories} {...form.field("position")} />
    </Form>
  );
}
