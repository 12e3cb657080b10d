import { NativeSelect, SimpleGrid, TextInput } from "@mantine/core";
import { PagedList } from "@/ui/PagedList";
import { Section } from "@/ui/Section";
import { useUrlChoice } from "@/ui/useUrlChoice";
import { useUrlParam } from "@/ui/useUrlParam";
import { ENVIRONMENTS } from "../labels";
import { callsQuery } from "../queries";
import type { Service } from "../servicesApi";
import { CALL_STATES, CallRow } from "./CallRow";

const DIRECTIONS = { in: "From the Service", out: "To the Service" };
const HTTP_STATUS = /^[1-5]\d\d$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function CallsTab({ service: { id } }: { service: Service }) {
  const [environment, environmentSelect] = useUrlChoice("environment", "Both", ENVIRONMENTS);
  const [direction, directionSelect] = useUrlChoice("direction", "Both", DIRECTIONS);
  const [state, stateSelect] = useUrlChoice("state", "Any", CALL_STATES);
  const [status, statusInput] = useTypedFilter("status", HTTP_STATUS, "Three digits, as in 402.");
  const [user, userInput] = useTypedFilter("user", UUID, "Paste a whole ID, or pick one below.");
  const filters = { environment, direction, state, status: Number(status) || undefined, user };

  return (
    <Section title="Calls" lead="The last 30 days in both directions, newest first.">
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="sm">
        <NativeSelect label="Environment" {...environmentSelect} />
        <NativeSelect label="Direction" {...directionSelect} />
        <NativeSelect label="State" {...stateSelect} />
        <TextInput label="HTTP status" inputMode="numeric" maxLength={3} {...statusInput} />
        <TextInput label="User ID" style={{ gridColumn: "1 / -1" }} {...userInput} />
      </SimpleGrid>
      <PagedList
        label="Calls"
        query={callsQuery(id, filters)}
        empty={
          Object.values(filters).some(Boolean)
            ? { title: "No call matches", advice: "Try fewer filters." }
            : { title: "No calls yet", advice: "Test an endpoint, or call the API with a key." }
        }
      >
        {(call) => <CallRow key={call.id} call={call} />}
      </PagedList>
    </Section>
  );
}

/** A filter that holds only once it is whole: its value, and the props of its input. */
function useTypedFilter(name: string, whole: RegExp, advice: string) {
  const [typed, setTyped] = useUrlParam(name);
  const value = whole.test(typed) ? typed : undefined;
  const input = {
    type: "search",
    placeholder: "Any",
    value: typed,
    error: typed && !value ? advice : undefined,
    onChange: (event: { target: HTMLInputElement }) => setTyped(event.target.value.trim()),
  };
  return [value, input] as const;
}
