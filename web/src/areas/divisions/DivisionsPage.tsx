import { useQuery } from "@tanstack/react-query";
import { DialogButton } from "@/ui/DialogButton";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { DivisionForm } from "./DivisionForm";
import { DivisionRow } from "./DivisionRow";
import { divisionsQuery } from "./queries";

export default function DivisionsPage() {
  const divisions = useQuery(divisionsQuery);
  const create = divisions.data?.may_create && (
    <DialogButton
      variant="filled"
      title="Create a division"
      dialog={(close) => <DivisionForm onClose={close} />}
    >
      Create a division
    </DialogButton>
  );
  return (
    <Page title="Divisions" lead="Groups across corporations. Join one to get its pings.">
      <Loaded query={divisions}>
        {({ items }) => (
          <Section title="All divisions" aside={create}>
            <FilteredList
              label="Divisions"
              placeholder="A name"
              items={items}
              textOf={({ name }) => name}
              empty={{
                title: "No divisions yet",
                advice: "An administrator or the Head FC can create one.",
              }}
            >
              {(division) => <DivisionRow key={division.id} division={division} />}
            </FilteredList>
          </Section>
        )}
      </Loaded>
    </Page>
  );
}
