import { TextInput } from "@mantine/core";
import { navigate } from "wouter/use-browser-location";
import { api, body } from "@/api/client";
import { bindChecks } from "@/ui/CheckGroups";
import { CheckList } from "@/ui/CheckList";
import { Form } from "@/ui/Form";
import { Loaded } from "@/ui/Loaded";
import { useForm } from "@/ui/useForm";
import { useRoleOptions } from "./useRoleOptions";

export function AddPersonForm({ onCancel }: { onCancel: () => void }) {
  const roleOptions = useRoleOptions();
  const form = useForm({
    initial: { name: "", email: "", location: "", roles: [] as string[] },
    send: (person) => body(api.POST("/api/admin/people", { body: person })),
    onSuccess: ({ id }) => navigate(`/admin/people/${id}`, { state: { added: true } }),
  });
  // The form waits for the roles, which would otherwise push its button down as they arrive.
  return (
    <Loaded query={roleOptions}>
      {(options) => (
        <Form form={form} submitLabel="Add" onCancel={onCancel}>
          <TextInput
            label="Name"
            maxLength={80}
            autoComplete="off"
            required
            {...form.field("name")}
          />
          <TextInput
            label="Email address"
            description="A temporary password goes there, which they must change at their first login."
            type="email"
            autoComplete="off"
            required
            {...form.field("email")}
          />
          <TextInput label="Location (optional)" maxLength={80} {...form.field("location")} />
          <CheckList
            label="Roles (optional)"
            description="Someone who is neither an administrator nor an internal user is an external user."
            options={options}
            {...bindChecks(form, "roles")}
          />
        </Form>
      )}
    </Loaded>
  );
}
