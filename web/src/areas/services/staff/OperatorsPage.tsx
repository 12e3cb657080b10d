import { Text, TextInput } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { Initials } from "@/ui/Initials";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { StatusBadge } from "@/ui/StatusBadge";
import { TitleLink } from "@/ui/TitleLink";
import { useForm } from "@/ui/useForm";
import { operatorsQuery } from "../queries";

export default function OperatorsPage() {
  const search = useSearchText();
  const create = (
    <DialogButton
      variant="filled"
      title="Create an operator"
      dialog={(close) => <OperatorForm onClose={close} />}
    >
      Create an operator
    </DialogButton>
  );
  return (
    <Page
      title="Operators"
      lead="They review Services and support their teams. Only an administrator updates or removes one."
      actions={create}
    >
      <Panel>
        <SearchField label="Search operators" placeholder="A name or an address" />
        <PagedList
          label="Operators"
          query={operatorsQuery(search)}
          empty={{ title: "No operator found", advice: "Try other words, or create one." }}
        >
          {(operator) => <OperatorRow key={operator.id} {...operator} />}
        </PagedList>
      </Panel>
    </Page>
  );
}

function OperatorRow({ id, name, email, suspended }: Schema<"OperatorCard">) {
  return (
    <Row
      picture={<Initials name={name} />}
      aside={suspended && <StatusBadge tone="danger">Suspended</StatusBadge>}
    >
      {useMe().administrator ? (
        <TitleLink href={`/admin/people/${id}`}>{name}</TitleLink>
      ) : (
        <Text fw={600}>{name}</Text>
      )}
      <Text size="sm" c="dimmed">
        {email}
      </Text>
    </Row>
  );
}

function OperatorForm({ onClose }: { onClose: () => void }) {
  const refresh = useRefresh("/api/staff/operators");
  const form = useForm({
    initial: { name: "", email: "" },
    send: (account) => api.POST("/api/staff/operators", { body: account }),
    onSuccess: () => refresh().then(onClose),
  });
  return (
    <Form form={form} submitLabel="Create" onCancel={onClose}>
      <TextInput label="Name" autoComplete="off" required {...form.field("name")} />
      <TextInput
        label="Email address"
        description="One that has no account yet. A temporary password goes there."
        type="email"
        autoComplete="off"
        required
        {...form.field("email")}
      />
    </Form>
  );
}
