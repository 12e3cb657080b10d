import { Button, Group } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useState } from "react";
import { api, body, type Schema } from "@/api/client";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Notice } from "@/ui/Notice";
import { countOf } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";
import { Letters } from "./Letters";

interface Result extends Schema<"DeadLettersHandled"> {
  verb: "Retried" | "Discarded";
}

export function WorkerSection({ stuck }: { stuck: Schema<"StuckWorker"> }) {
  const { worker, summary, count } = stuck;
  const [result, setResult] = useState<Result>();
  const [showsLetters, letters] = useDisclosure();
  const request = { params: { path: { worker } } };

  async function handle(verb: Result["verb"], reply: Promise<{ data?: Omit<Result, "verb"> }>) {
    setResult({ verb, ...(await body(reply)) });
    letters.close();
  }

  const badge = !result && <StatusBadge tone="danger">{countOf(count, "message")}</StatusBadge>;
  return (
    <Section title={worker} lead={`${summary}.`} aside={badge}>
      {result && <ResultNotice {...result} />}
      <Group gap="sm" align="flex-start">
        <ActionButton
          variant={result ? "default" : "filled"}
          action={() =>
            handle("Retried", api.POST("/api/admin/dead-letters/{worker}/retry", request))
          }
        >
          Retry
        </ActionButton>
        <ConfirmButton
          confirm={{
            question: `Discard the failed jobs of ${worker}?`,
            consequence: "All of them are deleted, and their work is never done.",
            confirmLabel: "Discard",
            action: () =>
              handle("Discarded", api.DELETE("/api/admin/dead-letters/{worker}", request)),
          }}
        >
          Discard
        </ConfirmButton>
        <Button variant="default" aria-expanded={showsLetters} onClick={letters.toggle}>
          Messages
        </Button>
      </Group>
      {showsLetters && <Letters worker={worker} />}
    </Section>
  );
}

function ResultNotice({ verb, done, unreadable }: Result) {
  if (done + unreadable === 0) {
    return <Notice tone="info">No message was found. If any are left, try in a minute.</Notice>;
  }
  return (
    <Notice tone={unreadable > 0 ? "warning" : "success"}>
      {verb} {countOf(done, "message")}.
      {verb === "Retried" && done > 0 && " Any that fail again come back here."}
      {unreadable > 0 &&
        ` This release cannot read ${countOf(unreadable, "message")}, which you can discard in a minute.`}
    </Notice>
  );
}
