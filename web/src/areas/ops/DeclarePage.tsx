import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { AudienceSelect } from "@/areas/pings/AudienceSelect";
import { Form } from "@/ui/Form";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { useForm } from "@/ui/useForm";
import { toDetails, toFormValues } from "./formValues";
import { CALENDAR } from "./labels";
import { OpFields } from "./OpFields";
import { opOptionsQuery } from "./queries";

export default function DeclarePage() {
  const options = useQuery(opOptionsQuery);
  return (
    <Page title="Declare an op" trail={[CALENDAR]}>
      <Loaded query={options}>
        {({ audiences }) =>
          audiences.length > 0 ? (
            <Declaration audiences={audiences} />
          ) : (
            <Notice tone="neutral">Your roles do not let you declare ops.</Notice>
          )
        }
      </Loaded>
    </Page>
  );
}

function Declaration({ audiences }: { audiences: Schema<"NamedAudience">[] }) {
  // Kept between tries, so that a lost reply does not lead to a second op.
  const [id] = useState(() => crypto.randomUUID());
  const form = useForm({
    initial: { audience: audiences[0]?.audience ?? "", ...toFormValues() },
    send: (values) =>
      api.PUT("/api/ops/{id}", {
        params: { path: { id } },
        body: { audience: values.audience, details: toDetails(values) },
      }),
    onSuccess: () => navigate(`/ops/${id}`, { replace: true }),
  });
  return (
    <Panel>
      <Form form={form} submitLabel="Declare and announce" onCancel={() => navigate(CALENDAR.href)}>
        <AudienceSelect
          audiences={audiences}
          description="Who sees the op and hears of it. This cannot be changed later."
          {...form.field("audience")}
        />
        <OpFields form={form} />
      </Form>
    </Panel>
  );
}
