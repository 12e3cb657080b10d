import { NativeSelect, TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { organisationLabel } from "@/areas/membership/organisation";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";

interface Props {
  catalogue: Schema<"RoleCatalogue">;
  onClose: () => void;
}

export function DefineRoleForm({ catalogue: { may_define, corporations }, onClose }: Props) {
  const refresh = useRefresh("/api/roles");
  const scopes = [
    ...(may_define ? [{ value: "", label: "Anyone" }] : []),
    ...corporations.map((one) => ({ value: String(one.id), label: organisationLabel(one) })),
  ];
  const form = useForm({
    initial: { name: "", corporation: scopes[0]?.value ?? "" },
    send: ({ name, corporation }) =>
      api.POST("/api/roles", {
        body: { name, corporation: corporation ? Number(corporation) : null },
      }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Define" onCancel={onClose}>
      <TextInput label="Name" maxLength={40} required {...form.field("name")} />
      {corporations.length > 0 && (
        <NativeSelect label="Who can hold it" data={scopes} {...form.field("corporation")} />
      )}
    </Form>
  );
}
