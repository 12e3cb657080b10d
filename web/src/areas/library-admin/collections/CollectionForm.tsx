import { Checkbox, TextInput } from "@mantine/core";
import type { Schema } from "@/api/client";
import { hasModule } from "@/session/site";
import { groupAudiences } from "@/ui/audienceGroups";
import { bindChecks, CheckGroups } from "@/ui/CheckGroups";
import { CheckList } from "@/ui/CheckList";
import { Form } from "@/ui/Form";
import { TestFields } from "./TestFields";
import { useCollectionForm } from "./useCollectionForm";

interface Props {
  setup: Schema<"LibrarySetup">;
  /** Left out to add one. */
  collection?: Schema<"Collection">;
  onClose: () => void;
}

export function CollectionForm({ setup, collection, onClose }: Props) {
  const form = useCollectionForm(collection, onClose);
  // An alliance has dozens of groups, and any other organisation only its few roles.
  const hasManyGroups = hasModule("alliance");
  const groups = groupAudiences(setup.audiences);
  const audiences = { label: "Groups that have a right to it", ...bindChecks(form, "audiences") };
  return (
    <Form form={form} submitLabel={collection ? "Save" : "Add"} onCancel={onClose}>
      <TextInput label="Name" maxLength={60} required {...form.field("name")} />
      <TextInput label="Description (optional)" maxLength={300} {...form.field("description")} />
      {hasManyGroups ? (
        <CheckGroups groups={groups} {...audiences} />
      ) : (
        <CheckList options={groups.flatMap(({ items }) => items)} {...audiences} />
      )}
      <Checkbox
        label="Offer a container test"
        description="People with the right upload their build, and see whether it passes."
        {...form.check("hasTest")}
      />
      {form.values.hasTest && <TestFields form={form} hasRunner={setup.has_runner} />}
    </Form>
  );
}
