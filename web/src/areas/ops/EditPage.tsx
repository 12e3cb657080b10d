import { useQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { Form } from "@/ui/Form";
import { Found } from "@/ui/Found";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { useForm } from "@/ui/useForm";
import { toDetails, toFormValues } from "./formValues";
import { CALENDAR } from "./labels";
import { OpFields } from "./OpFields";
import { opQuery } from "./queries";

export default function EditPage() {
  const { id } = useParams<{ id: string }>();
  return (
    <Found query={useQuery(opQuery(id))} noun="Op" home={CALENDAR}>
      {({ op }) => (
        <Page
          title="Edit the op"
          lead={`It is for ${op.audience}. Its reminders move with its start.`}
          trail={[CALENDAR, { label: op.details.title, href: `/ops/${id}` }]}
        >
          {op.may_change ? (
            <Revision key={id} op={op} />
          ) : (
            <Notice tone="neutral">
              {op.open
                ? "Your roles do not let you change this op."
                : "This op is cancelled or over."}
            </Notice>
          )}
        </Page>
      )}
    </Found>
  );
}

function Revision({ op: { id, version, details } }: { op: Schema<"Op"> }) {
  const leave = () => navigate(`/ops/${id}`, { replace: true });
  const form = useForm({
    // The version stays with the values, or a reload would let them overwrite another's change.
    initial: { version, ...toFormValues(details) },
    send: (values) =>
      api.PUT("/api/ops/{id}/details", {
        params: { path: { id } },
        body: { version: values.version, details: toDetails(values) },
      }),
    onSuccess: leave,
  });
  return (
    <Panel>
      <Form form={form} submitLabel="Save and announce" onCancel={leave}>
        <OpFields form={form} />
      </Form>
    </Panel>
  );
}
