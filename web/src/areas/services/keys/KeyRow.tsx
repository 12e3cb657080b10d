import { NativeSelect, Text } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { optionsOf } from "@/ui/options";
import { Row } from "@/ui/Rows";
import { Day, Time } from "@/ui/Time";
import { useForm } from "@/ui/useForm";
import type { Service } from "../servicesApi";

const OVERLAP_HOURS = { 0: "No longer", 1: "For an hour", 24: "For a day", 168: "For a week" };

interface Props {
  service: Service;
  apiKey: Schema<"ServiceKey">;
  rotate: (overlapHours: number) => Promise<void>;
}

export function KeyRow({ service, apiKey, rotate }: Props) {
  const refresh = useRefresh("/api/services/{id}");
  const { id, hint, created_at, created_by, expires_at } = apiKey;
  const actions = service.role && (
    <>
      {!expires_at && (
        <DialogButton
          size="xs"
          title={`Rotate the key that ends in ${hint}`}
          dialog={(close) => <RotationForm rotate={rotate} onClose={close} />}
        >
          Rotate
        </DialogButton>
      )}
      <ConfirmButton
        size="xs"
        confirm={{
          question: `Revoke the key that ends in ${hint}?`,
          consequence: "Whatever uses it is refused from its next call.",
          confirmLabel: "Revoke",
          action: () =>
            api.DELETE("/api/services/{id}/keys/{key}", {
              params: { path: { id: service.id, key: id } },
            }),
          onSuccess: refresh,
        }}
      >
        Revoke
      </ConfirmButton>
    </>
  );
  return (
    <Row aside={actions}>
      <Text size="sm" fw={600}>
        Key that ends in {hint}
      </Text>
      <Text size="xs" c="dimmed">
        Made <Day at={created_at} /> by {created_by}
      </Text>
      {expires_at && (
        <Text size="sm">
          Rotated. It works until <Time at={expires_at} />.
        </Text>
      )}
    </Row>
  );
}

function RotationForm({ rotate, onClose }: Pick<Props, "rotate"> & { onClose: () => void }) {
  const form = useForm({
    initial: { hours: "24" },
    send: ({ hours }) => rotate(Number(hours)),
    onSuccess: onClose,
  });
  return (
    <Form form={form} submitLabel="Rotate" onCancel={onClose}>
      <NativeSelect
        label="The old key works"
        description="You get a new key at once. Leave time to put it in place."
        data={optionsOf<string>(OVERLAP_HOURS)}
        {...form.field("hours")}
      />
    </Form>
  );
}
