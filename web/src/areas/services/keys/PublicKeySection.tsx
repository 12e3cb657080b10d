import { DataList } from "@mantine/core";
import { api } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { DialogButton } from "@/ui/DialogButton";
import { Fact } from "@/ui/Fact";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { Verbatim } from "@/ui/Verbatim";
import { about, type Service } from "../servicesApi";
import { requirePublic } from "./keyPair";
import { PublicKeyField } from "./PublicKeyField";

export function PublicKeySection({ service }: { service: Service }) {
  const replace = service.role && (
    <DialogButton
      title="Replace the public key"
      dialog={(close) => <Replacement id={service.id} onClose={close} />}
    >
      Replace
    </DialogButton>
  );
  return (
    <Section title="Public key" lead="For private_key_jwt, in both environments." aside={replace}>
      <DataList gap="xs">
        <Fact label="Kind">{service.public_key_kind}</Fact>
        <Fact label="SHA-256">
          <Verbatim>{service.public_key_fingerprint}</Verbatim>
        </Fact>
      </DataList>
    </Section>
  );
}

function Replacement({ id, onClose }: { id: string; onClose: () => void }) {
  const refresh = useRefresh("/api/services/{id}");
  const form = useForm({
    initial: { public_key: "" },
    send: async ({ public_key }) =>
      api.PUT("/api/services/{id}/public-key", {
        ...about(id),
        body: { public_key: requirePublic(public_key) },
      }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Replace" onCancel={onClose}>
      <Notice tone="warning">The old key stops working at once, in production too.</Notice>
      <PublicKeyField {...form.field("public_key")} />
    </Form>
  );
}
