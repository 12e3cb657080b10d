import { Button } from "@mantine/core";
import { Check, CircleDashed } from "lucide-react";
import { useEffect } from "react";
import { SITE } from "@/session/site";
import { Disclosure } from "@/ui/Disclosure";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { LinkRow } from "../LinkRow";
import type { Home } from "../queries";
import type { Display } from "./display";
import { isFinished, stepsFor, type Progress } from "./steps";

interface Props {
  setup: Home["setup"];
  display: Display;
  setDisplay: (display: Display) => void;
}

export function SetupSection({ setup, display, setDisplay }: Props) {
  if (display === "finished") return null;
  if (display === "shown") return setup && <Checklist setup={setup} setDisplay={setDisplay} />;
  return (
    <Button variant="subtle" size="compact-sm" ml="auto" onClick={() => setDisplay("shown")}>
      Show the set-up list
    </Button>
  );
}

function Checklist({
  setup,
  setDisplay,
}: Pick<Props, "setDisplay"> & { setup: NonNullable<Props["setup"]> }) {
  const progress: Progress = Object.fromEntries(setup.map(({ step, done }) => [step, done]));
  const finished = isFinished(SITE.modules, progress);
  useEffect(() => {
    if (finished) setDisplay("finished");
  }, [finished, setDisplay]);
  if (finished) return null;

  const steps = stepsFor(SITE.modules);
  const done = steps.filter(({ id }) => progress[id] === true);
  const open = steps.filter(({ id }) => progress[id] === false);
  const hide = (
    <Button variant="default" size="xs" onClick={() => setDisplay("hidden")}>
      Hide
    </Button>
  );
  return (
    <Section
      title="Set up this site"
      lead="This list goes away when only optional steps are left."
      aside={hide}
    >
      <Rows label="Steps to do">
        {open.map(({ id, title, advice, href, optional }) => (
          <LinkRow key={id} {...{ title, href }} tone="neutral" icon={CircleDashed}>
            {optional && <b>Optional. </b>}
            {advice}
          </LinkRow>
        ))}
      </Rows>
      {done.length > 0 && (
        <Disclosure summary={`Done (${done.length})`}>
          <Rows label="Steps done">
            {done.map(({ id, title, href }) => (
              <LinkRow key={id} {...{ title, href }} tone="success" icon={Check} />
            ))}
          </Rows>
        </Disclosure>
      )}
    </Section>
  );
}
