import { NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { groupAudiences } from "@/ui/audienceGroups";
import { bindChecks, CheckGroups } from "@/ui/CheckGroups";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { positionOf, PositionSelect } from "./PositionSelect";

interface Props {
  setup: Schema<"ForumSetup">;
  category: string;
  /** Left out to add one. */
  board?: Schema<"BoardSetup">;
  onClose: () => void;
}

export function BoardForm({ setup: { categories, audiences }, category, board, onClose }: Props) {
  const [id] = useState(() => board?.id ?? crypto.randomUUID());
  const refresh = useRefresh("/api/admin/forum");
  const boardsOf = (category: string) => categories.find(({ id }) => id === category)?.boards ?? [];
  const form = useForm({
    initial: {
      name: board?.name ?? "",
      description: board?.description ?? "",
      category,
      position: positionOf(id, boardsOf(category)),
      // A new board has no readers, so that none is opened to everyone by oversight.
      "access.readers": board?.access.readers ?? [],
      "access.posters": board?.access.posters ?? ["alliance"],
      "access.moderators": board?.access.moderators ?? [],
    },
    send({ name, description, category, position, ...lists }) {
      const access = {
        readers: lists["access.readers"],
        posters: lists["access.posters"],
        moderators: lists["access.moderators"],
      };
      return api.PUT("/api/admin/forum/boards/{id}", {
        params: { path: { id } },
        body: { name, description, category, position: Number(position), access },
      });
    },
    onSuccess: () => refresh().then(onClose),
  });

  function moveTo(category: string) {
    form.edit("category", category);
    form.edit("position", positionOf(id, boardsOf(category)));
  }

  const groups = groupAudiences(audiences);
  return (
    <Form form={form} submitLabel={board ? "Save" : "Add"} onCancel={onClose}>
      <TextInput label="Name" maxLength={60} required {...form.field("name")} />
      <TextInput label="Description (optional)" maxLength={200} {...form.field("description")} />
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
        <NativeSelect
          label="Category"
          data={categories.map(({ id, name }) => ({ value: id, label: name }))}
          {...form.field("category")}
          onChange={(event) => moveTo(event.currentTarget.value)}
        />
        <PositionSelect
          of={id}
          siblings={boardsOf(form.values.category)}
          {...form.field("position")}
        />
      </SimpleGrid>
      <CheckGroups label="Who may read" groups={groups} {...bindChecks(form, "access.readers")} />
      <CheckGroups
        label="Which of those readers may post"
        groups={groups}
        {...bindChecks(form, "access.posters")}
      />
      <CheckGroups
        label="Who moderates, and so may read and post too"
        groups={groups}
        {...bindChecks(form, "access.moderators")}
      />
    </Form>
  );
}
