import { Checkbox, Group, Stack, Text, Textarea } from "@mantine/core";
import { useState } from "react";
import { api, type Schema } from "@/api/client";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Form } from "@/ui/Form";
import { Section } from "@/ui/Section";
import { useForm } from "@/ui/useForm";

interface Props {
  submission: Schema<"Submission">;
  checklist: string[];
  onDecided: () => void;
}

export function VerdictSection({ submission, checklist, onDecided }: Props) {
  const [ticked, setTicked] = useState<string[]>([]);
  const meetsTerms = checklist.every((term) => ticked.includes(term));

  function decide(approve: boolean, comments?: string) {
    return api.PUT("/api/services/{id}/submissions/{number}/verdict", {
      params: { path: { id: submission.service, number: submission.number } },
      body: { approve, comments },
    });
  }

  return (
    <Section title="Decision" lead="The team is mailed either way.">
      {checklist.length > 0 && (
        <Checkbox.Group label="Terms that it meets" value={ticked} onChange={setTicked}>
          <Stack gap="xs" mt={6}>
            {checklist.map((term, index) => (
              <Checkbox key={index} value={term} label={term} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      <Group gap="sm">
        <ConfirmButton
          variant="filled"
          disabled={!meetsTerms}
          confirm={{
            question: `Approve ${submission.name}?`,
            consequence: "Exactly these settings go into production at once, for everyone.",
            confirmLabel: "Approve",
            destructive: false,
            action: () => decide(true),
            onSuccess: onDecided,
          }}
        >
          Approve
        </ConfirmButton>
        <DialogButton
          title={`Send ${submission.name} back`}
          dialog={(close) => (
            <Refusal send={(text) => decide(false, text)} onSent={onDecided} onCancel={close} />
          )}
        >
          Send back
        </DialogButton>
        {!meetsTerms && (
          <Text size="sm" c="dimmed">
            To approve, tick every term.
          </Text>
        )}
      </Group>
    </Section>
  );
}

interface RefusalProps {
  send: (comments: string) => Promise<unknown>;
  onSent: () => void;
  onCancel: () => void;
}

function Refusal({ send, onSent, onCancel }: RefusalProps) {
  const form = useForm({
    initial: { comments: "" },
    send: ({ comments }) => send(comments),
    onSuccess: onSent,
  });
  return (
    <Form form={form} submitLabel="Send back" onCancel={onCancel}>
      <Textarea
        label="Comments"
        description="Tell the team what to change."
        rows={5}
        maxLength={4000}
        required
        {...form.field("comments")}
      />
    </Form>
  );
}
