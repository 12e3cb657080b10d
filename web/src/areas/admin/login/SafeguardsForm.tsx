import { Checkbox } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { hasModule } from "@/session/site";
import { bindChecks } from "@/ui/CheckGroups";
import { CheckList } from "@/ui/CheckList";
import { Form } from "@/ui/Form";
import { optionsOf } from "@/ui/options";
import { useForm } from "@/ui/useForm";

type Privileged = Schema<"Privileged">;

const GROUPS: Record<Privileged, string> = {
  administrators: "Administrators",
  staff: "Operators and administrators",
  internal: "Internal users and administrators",
  leaders: "All who may give someone a role",
  pingers: "All who may send a ping",
};

export function SafeguardsForm({ saved }: { saved: Schema<"SecuritySettings"> }) {
  const hasPings = hasModule("alliance");
  const form = useForm({
    initial: { ...saved, two_factor_for: saved.two_factor_for as string[] },
    send: (values) =>
      api.PUT("/api/admin/security", {
        body: { ...values, two_factor_for: values.two_factor_for as Privileged[] },
      }),
    onSuccess: useRefresh("/api/admin/security"),
  });
  return (
    <Form form={form} submitLabel="Save" successText="Saved.">
      <CheckList
        label="Who must use two-factor login"
        description="From the moment you save, they can do nothing until they have set it up. Each of these groups includes you."
        options={optionsOf(GROUPS).filter(({ value }) => hasPings || value !== "pingers")}
        {...bindChecks(form, "two_factor_for")}
      />
      <Checkbox
        label="Ask for a captcha at every registration"
        description="Otherwise, a script may register 20 times an hour without one."
        {...form.check("captcha_for_every_registration")}
      />
    </Form>
  );
}
