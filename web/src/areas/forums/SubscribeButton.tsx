import type { ButtonProps } from "@mantine/core";
import { Bell, BellOff } from "lucide-react";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";

export function SubscribeButton({
  topic,
  subscribed,
  ...button
}: ButtonProps & Schema<"SubscriptionForm">) {
  const Icon = subscribed ? BellOff : Bell;
  return (
    <ActionButton
      {...button}
      leftSection={<Icon size={16} />}
      action={() =>
        api.POST("/api/forum/subscriptions", { body: { topic, subscribed: !subscribed } })
      }
      onSuccess={useRefresh(
        "/api/forum/boards/{id}",
        "/api/forum/threads/{id}",
        "/api/forum/subscriptions",
      )}
    >
      {subscribed ? "Unsubscribe" : "Subscribe"}
    </ActionButton>
  );
}
