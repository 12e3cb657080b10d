import { Button, Group, SimpleGrid, Text, Title } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ErrorNotice } from "@/ui/Notice";
import { formatCount } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { ANSWERS } from "./labels";

type Coming = Schema<"Coming">;

const ORDER: Coming[] = ["yes", "maybe", "no"];

interface Props {
  op: Schema<"Op">;
  answers: Record<Coming, Schema<"OpAnswers">>;
}

export function AnswersSection({ op, answers }: Props) {
  const answer = useMutation({
    mutationFn: (coming: Coming | null) =>
      api.PUT("/api/ops/{id}/answer", { params: { path: { id: op.id } }, body: { coming } }),
    onSettled: useRefresh("/api/ops/{id}"),
    // Two quick taps must arrive in their order.
    scope: { id: op.id },
  });
  const own = answer.isPending ? answer.variables : op.coming;

  return (
    <Section
      title={op.open ? "Are you coming?" : "Answers"}
      lead={op.open && own && "Press your answer again to take it back."}
    >
      {op.open && (
        <Group role="group" aria-label="Your answer" gap="xs">
          {ORDER.map((coming) => (
            <Button
              key={coming}
              px="sm"
              variant={coming === own ? "filled" : "default"}
              aria-pressed={coming === own}
              onClick={() => answer.mutate(coming === own ? null : coming)}
            >
              {ANSWERS[coming].label}
            </Button>
          ))}
        </Group>
      )}
      <ErrorNotice error={answer.error} />
      <SimpleGrid cols={{ base: 1, xs: 3 }}>
        {ORDER.map((coming) => (
          <Names key={coming} label={ANSWERS[coming].label} {...answers[coming]} />
        ))}
      </SimpleGrid>
    </Section>
  );
}

function Names({ label, count, names }: Schema<"OpAnswers"> & { label: string }) {
  const unnamed = count - names.length;
  return (
    <div role="group" aria-label={label}>
      <Title order={3} fz="sm">
        {label} ({formatCount(count)})
      </Title>
      <Text size="sm" c="dimmed">
        {names.join(", ") || "Nobody"}
        {unnamed > 0 && ` and ${formatCount(unnamed)} more`}
      </Text>
    </div>
  );
}
