import { Switch } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { DialogButton } from "@/ui/DialogButton";
import { ErrorText } from "@/ui/ErrorText";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { relaySetupQuery } from "../queries";
import { kindLabels, recipients } from "./describe";
import { RuleForm } from "./RuleForm";
import { RuleRow } from "./RuleRow";

export default function RulesPage() {
  const setup = useQuery(relaySetupQuery);
  return (
    <Page title="Alert rules" lead="Which of the game's notifications become pings, and for whom.">
      <Loaded query={setup}>
        {(setup) => (
          <>
            <Rules setup={setup} />
            <Leavers suspends={setup.suspend_on_departure} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Rules({ setup }: { setup: Schema<"RelaySetup"> }) {
  const add = (
    <DialogButton
      variant="filled"
      title="Add a rule"
      dialog={(close) => <RuleForm setup={setup} onClose={close} />}
    >
      Add a rule
    </DialogButton>
  );
  return (
    <Section title="Rules" lead="Someone whom several rules name gets one alert." aside={add}>
      <FilteredList
        label="Rules"
        placeholder="A name, a notification or a role"
        items={setup.rules}
        textOf={({ rule }) =>
          [rule.name, ...rule.kinds, ...kindLabels(rule, setup), ...recipients(rule, setup)].join(
            " ",
          )
        }
        empty={{ title: "No rules yet", advice: "Add one to have notifications sent as pings." }}
      >
        {(entry) => <RuleRow key={entry.rule.id} {...entry} setup={setup} />}
      </FilteredList>
    </Section>
  );
}

function Leavers({ suspends }: { suspends: boolean }) {
  const { mutate, variables, error, isPending } = useMutation({
    mutationFn: (suspend_on_departure: boolean) =>
      api.PATCH("/api/admin/relay", { body: { suspend_on_departure } }),
    onSuccess: useRefresh("/api/admin/relay"),
  });
  return (
    <Section title="Leavers">
      <Switch
        label="Suspend on a departure notice"
        description="A notice that a main has left its corporation suspends its owner at once, up to an hour before a check would. Someone who stays in the alliance is back within about two hours."
        checked={isPending ? variables : suspends}
        error={error && <ErrorText error={error} />}
        onChange={(event) => mutate(event.currentTarget.checked)}
      />
    </Section>
  );
}
