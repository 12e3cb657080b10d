import { Button, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { countOf } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";
import { AppCodeInput } from "./AppCodeInput";
import { Enrolment } from "./Enrolment";

const FEW_CODES = 2;

export function TwoFactorSection({ security }: { security: Schema<"OwnSecurity"> }) {
  const { two_factor: isOn, two_factor_required: required, recovery_codes_left: left } = security;
  const [enrolling, { open, close }] = useDisclosure();
  const refresh = useRefresh("/api/me/security");

  if (enrolling) {
    return (
      <Section title="Two-factor login">
        <Enrolment onDone={() => refresh().then(close)} onCancel={close} />
      </Section>
    );
  }
  const lead = isOn
    ? `On, with ${countOf(left, "recovery code")} left.`
    : "Off. With it, every login also asks for a code from an authenticator app.";
  const action = isOn ? (
    <DialogButton
      title="Switch two-factor login off?"
      dialog={(close) => <RemovalForm required={required} onClose={close} />}
    >
      Switch off
    </DialogButton>
  ) : (
    <Button variant="default" onClick={open}>
      Set up
    </Button>
  );
  return (
    <Section
      title="Two-factor login"
      lead={required ? `${lead} Your role requires it.` : lead}
      aside={action}
    >
      {isOn && left <= FEW_CODES && (
        <Notice tone="warning">For new recovery codes, switch it off and set it up again.</Notice>
      )}
    </Section>
  );
}

function RemovalForm({ required, onClose }: { required: boolean; onClose: () => void }) {
  const form = useForm({
    initial: { code: "" },
    send: (code) => api.POST("/api/me/two-factor/removal", { body: code }),
    onSuccess: useRefresh("/api/me/security"),
  });
  return (
    <Form form={form} submitLabel="Switch off" onCancel={onClose}>
      <Text size="sm">
        Your other logins end, and your recovery codes stop working.
        {required && " As your role requires it, you must then set it up again."}
      </Text>
      <AppCodeInput data-autofocus {...form.field("code")} />
    </Form>
  );
}
