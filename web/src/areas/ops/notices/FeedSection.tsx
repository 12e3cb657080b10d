import { Group, TextInput } from "@mantine/core";
import { useState } from "react";
import { api, body } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { CopyIcon } from "@/ui/CopyIcon";
import { Section } from "@/ui/Section";
import { StatusBadge } from "@/ui/StatusBadge";

export function FeedSection({ exists }: { exists: boolean }) {
  const refresh = useRefresh("/api/op-options");
  const [url, setUrl] = useState<string>();
  const renew = async () => setUrl((await body(api.POST("/api/me/calendar-feed"))).url);
  const end = () => api.DELETE("/api/me/calendar-feed").then(() => setUrl(undefined));
  return (
    <Section
      title="Calendar feed"
      lead="A private iCalendar address for your calendar program. Whoever has it can read your ops."
      aside={exists && <StatusBadge tone="success">In use</StatusBadge>}
    >
      {url && <Address key={url} url={url} />}
      {exists ? (
        <Group gap="xs">
          <ConfirmButton
            confirm={{
              question: "Renew the address?",
              consequence: "The old one stops working, so you must subscribe again.",
              confirmLabel: "Renew",
              action: renew,
              onSuccess: refresh,
            }}
          >
            Renew the address
          </ConfirmButton>
          <ConfirmButton
            confirm={{
              question: "End the feed?",
              consequence:
                "Its address stops working. A calendar program keeps what it has fetched.",
              confirmLabel: "End the feed",
              action: end,
              onSuccess: refresh,
            }}
          >
            End the feed
          </ConfirmButton>
        </Group>
      ) : (
        <ActionButton action={renew} onSuccess={refresh}>
          Make an address
        </ActionButton>
      )}
    </Section>
  );
}

function Address({ url }: { url: string }) {
  return (
    <TextInput
      label="Your feed's address"
      description="Copy it now. It is shown only this once."
      value={url}
      readOnly
      autoFocus
      onFocus={(event) => event.currentTarget.select()}
      rightSection={<CopyIcon what="the address" value={url} />}
      rightSectionPointerEvents="all"
    />
  );
}
