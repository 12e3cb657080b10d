import { NativeSelect } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { hasCode } from "@/api/problem";
import { useMe } from "@/session/me";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { useForm } from "@/ui/useForm";
import { useRefreshRights } from "./useRefreshRights";

interface Props {
  person: Schema<"Person">;
  roles: Schema<"RoleInfo">[];
  onClose: () => void;
}

export function GrantForm({ person, roles, onClose }: Props) {
  const me = useMe();
  const refresh = useRefreshRights();
  const holderOf = (chosen: string) => roles.find(({ role }) => role === chosen)?.holder;
  const form = useForm({
    initial: { role: "" },
    async send({ role }) {
      try {
        await api.PUT("/api/people/{account}/roles/{role}", {
          params: { path: { account: person.id, role } },
          body: { from: holderOf(role)?.id },
        });
      } catch (error) {
        // Someone else has got the role meanwhile, so the form must name them instead.
        if (hasCode(error, "role_held")) await refresh();
        throw error;
      }
    },
    onSuccess: () => refresh().then(onClose),
  });
  const holder = holderOf(form.values.role);

  return (
    <Form form={form} submitLabel={holder ? "Hand over" : "Give the role"} onCancel={onClose}>
      <NativeSelect
        label="Role"
        required
        data={[
          { value: "", label: "Choose a role" },
          ...roles.map(({ role, name }) => ({ value: role, label: name })),
        ]}
        {...form.field("role")}
      />
      {holder && (
        <Notice tone="warning">
          Only one person can hold this role. It goes from{" "}
          <b>{holder.id === me.id ? "you" : holder.name}</b> to <b>{person.name}</b> in one step.
        </Notice>
      )}
    </Form>
  );
}
