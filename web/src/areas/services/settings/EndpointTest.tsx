import { Button, Group, Text } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { api, body, type Schema } from "@/api/client";
import { ErrorText } from "@/ui/ErrorText";
import { describeReply } from "../calls/describeReply";
import { NOBODY } from "../labels";
import { about } from "../servicesApi";

/** A test call is queued like any other, so its outcome is awaited in the log. */
export function EndpointTest({ service, ...form }: { service: string } & Schema<"TestCallForm">) {
  const test = useMutation({
    mutationFn: () => body(api.POST("/api/services/{id}/calls", { ...about(service), body: form })),
  });
  const id = test.data?.id;
  const { data: call, error } = useQuery({
    queryKey: ["/api/services/{id}/calls", service, "test", id],
    queryFn: () => findOutcome(service, id),
    enabled: id !== undefined,
    refetchInterval: ({ state }) => (state.data ? false : 1000),
  });
  const failure = test.error ?? error;
  const failed = failure || call?.state === "failed";

  return (
    <Group gap="xs" wrap="nowrap">
      <Button
        variant="default"
        size="xs"
        flex="none"
        aria-label={`Test ${form.topic} in ${form.environment}`}
        loading={test.isPending}
        onClick={() => test.mutate()}
      >
        Test
      </Button>
      <Text role="status" size="sm" c={failed ? "var(--mantine-color-error)" : "dimmed"}>
        {failure ? (
          <ErrorText error={failure} />
        ) : call ? (
          `${failed ? "Failed" : "It works"}: ${describeReply(call)}`
        ) : (
          id && "Calling…"
        )}
      </Text>
    </Group>
  );
}

async function findOutcome(service: string, id?: string) {
  const params = { path: { id: service }, query: { user: NOBODY } };
  const { items } = await body(api.GET("/api/services/{id}/calls", { params }));
  return items.find((call) => call.id === id && call.state !== "pending") ?? null;
}
