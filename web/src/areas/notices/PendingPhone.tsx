import { Group } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api } from "@/api/client";
import { serverNow } from "@/api/clock";
import { useRefresh } from "@/api/queryClient";
import { CodeInput } from "@/areas/accounts/CodeInput";
import { ActionButton } from "@/ui/ActionButton";
import { Form } from "@/ui/Form";
import { Notice } from "@/ui/Notice";
import { useForm } from "@/ui/useForm";
import { noticesQuery } from "./queries";

const POLL_INTERVAL = 2000;
/** The text leaves from a queue, so trouble with it shows a little after the request. */
const PATIENCE = 30_000;

export function PendingPhone({ phone }: { phone: string }) {
  const refresh = useRefresh("/api/me/notices");
  const [askedAt, setAskedAt] = useState(serverNow);
  const { data: trouble } = useQuery({
    ...noticesQuery,
    select: (notices) => notices.code_trouble,
    refetchInterval: () => serverNow() - askedAt < PATIENCE && POLL_INTERVAL,
  });
  const form = useForm({
    initial: { code: "" },
    send: (code) => api.POST("/api/me/phone/code", { body: code }),
    onSuccess: refresh,
  });
  const actions = (
    <Group gap="xs" align="flex-start">
      <ActionButton
        size="xs"
        action={() => api.POST("/api/me/phone/text")}
        onSuccess={() => setAskedAt(serverNow())}
        successText={trouble ? undefined : "Use the newest text."}
      >
        Text again
      </ActionButton>
      <ActionButton
        size="xs"
        action={() => api.DELETE("/api/me/phone", { params: { query: { pending: true } } })}
        onSuccess={refresh}
      >
        Drop this number
      </ActionButton>
    </Group>
  );
  return (
    <>
      {trouble ? (
        <Notice tone="warning" action={actions}>
          No code went to <b>{phone}</b>. {trouble}
        </Notice>
      ) : (
        <Notice tone="info" action={actions}>
          We are texting a code to <b>{phone}</b>. It becomes your number once you verify it.
        </Notice>
      )}
      <Form form={form} submitLabel="Verify number">
        <CodeInput
          label="Code from the text"
          description={null}
          maw="24rem"
          {...form.field("code")}
        />
      </Form>
    </>
  );
}
