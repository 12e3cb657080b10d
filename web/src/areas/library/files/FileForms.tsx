import { Checkbox, Textarea, TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { UploadField } from "../uploads/UploadField";
import { MOST_BYTES, useUpload } from "../uploads/useUpload";

type Details = Required<Schema<"FileForm">>;

interface Props {
  file: Schema<"LibraryFile">;
  close: () => void;
}

const TITLE_LENGTH = 120;

export function NewFileForm({ collection, close }: { collection: string; close: () => void }) {
  const refresh = useRefresh("/api/collections/{collection}/files");
  const upload = useUpload(collection, MOST_BYTES.file);
  const form = useForm<Details, string>({
    initial: { title: "", description: "", internal_only: false },
    send: (details) => upload.store({ kind: "new_file", details }),
    onSuccess: () => refresh().then(close),
  });

  function suggestTitle({ name }: File) {
    if (!form.values.title) form.edit("title", name.slice(0, TITLE_LENGTH));
  }

  return (
    <Form form={form} submitLabel="Upload" onCancel={close}>
      <UploadField upload={upload} onChoose={suggestTitle} />
      <DetailFields form={form} />
    </Form>
  );
}

export function NewVersionForm({ file, close }: Props) {
  const refresh = useRefresh("/api/collections/{collection}/files");
  const upload = useUpload(file.collection, MOST_BYTES.file);
  const form = useForm({
    initial: {},
    send: () => upload.store({ kind: "new_version", file: file.id }),
    onSuccess: () => refresh().then(close),
  });
  return (
    <Form form={form} submitLabel="Upload" onCancel={close}>
      <UploadField upload={upload} />
    </Form>
  );
}

export function DetailsForm({ file, close }: Props) {
  const { collection, id, title, description, internal_only } = file;
  const refresh = useRefresh("/api/collections/{collection}/files");
  const form = useForm<Details, unknown>({
    initial: { title, description, internal_only },
    send: (body) =>
      api.PUT("/api/collections/{collection}/files/{id}", {
        params: { path: { collection, id } },
        body,
      }),
    onSuccess: () => refresh().then(close),
  });
  return (
    <Form form={form} submitLabel="Save" onCancel={close}>
      <DetailFields form={form} />
    </Form>
  );
}

/** Locked while the form is sent, since a change made during an upload would not count. */
function DetailFields({ form }: { form: ReturnType<typeof useForm<Details, unknown>> }) {
  return (
    <>
      <TextInput
        label="Title"
        required
        maxLength={TITLE_LENGTH}
        readOnly={form.pending}
        {...form.field("title")}
      />
      <Textarea
        label="Description (optional)"
        rows={3}
        maxLength={500}
        readOnly={form.pending}
        {...form.field("description")}
      />
      <Checkbox
        label="Internal only"
        description="External users do not see the file."
        disabled={form.pending}
        {...form.check("internal_only")}
      />
    </>
  );
}
