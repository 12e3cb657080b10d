import { SimpleGrid, Text, TextInput } from "@mantine/core";
import { api } from "@/api/client";
import { blameEntry } from "@/api/problem";
import { useRefresh } from "@/api/queryClient";
import { OwnPasswordInput } from "@/areas/accounts/OwnPasswordInput";
import { Form } from "@/ui/Form";
import { useForm } from "@/ui/useForm";
import { AnswerInput } from "./AnswerInput";

const EXAMPLES = [
  "Where did I first sleep in a tent?",
  "What did I call my first toy?",
  "Who taught me to swim?",
];

const questionAt = (index: number) => `questions.${index}.question`;
const answerAt = (index: number) => `questions.${index}.answer`;

export function QuestionsForm({ asked, onClose }: { asked: string[]; onClose: () => void }) {
  const refresh = useRefresh("/api/me/security");
  const initial: Record<string, string> = Object.fromEntries([
    ...EXAMPLES.map((_, index) => [questionAt(index), asked[index] ?? ""]),
    ...EXAMPLES.map((_, index) => [answerAt(index), ""]),
    ["password", ""],
  ]);
  const form = useForm({
    initial,
    send(typed) {
      const questions = EXAMPLES.map((_, index) => ({
        question: typed[questionAt(index)] ?? "",
        answer: typed[answerAt(index)] ?? "",
      }));
      const password = typed.password ?? "";
      return api.PUT("/api/me/questions", { body: { questions, password } }).catch(blameEntry);
    },
    onSuccess: () => refresh().then(onClose),
  });

  return (
    <Form form={form} submitLabel="Save questions" onCancel={onClose}>
      <Text size="sm">
        Ask what nobody can look up. In the answers, letter case and spaces make no difference.
      </Text>
      {EXAMPLES.map((example, index) => (
        <SimpleGrid key={example} cols={{ base: 1, md: 2 }} verticalSpacing="xs">
          <TextInput
            label={`Question ${index + 1}`}
            placeholder={example}
            autoFocus={index === 0}
            maxLength={120}
            required
            {...form.field(questionAt(index))}
          />
          <AnswerInput label={`Answer ${index + 1}`} {...form.field(answerAt(index))} />
        </SimpleGrid>
      ))}
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <OwnPasswordInput {...form.field("password")} />
      </SimpleGrid>
    </Form>
  );
}
