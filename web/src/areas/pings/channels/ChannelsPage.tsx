import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { FilteredList } from "@/ui/FilteredList";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { Row } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { channelsQuery } from "../queries";
import { ChannelForm } from "./ChannelForm";

export default function ChannelsPage() {
  const channels = useQuery(channelsQuery);
  return (
    <Page
      title="Discord channels"
      lead="A ping to an audience is also posted in that audience's channels. A leak from there can be traced to the channel, but to no reader."
    >
      <Loaded query={channels}>{(list) => <Channels list={list} />}</Loaded>
    </Page>
  );
}

function Channels({ list: { items, audiences } }: { list: Schema<"ChannelList"> }) {
  const add = audiences.length > 0 && (
    <DialogButton
      variant="filled"
      title="Add a channel"
      dialog={(close) => <ChannelForm audiences={audiences} onClose={close} />}
    >
      Add a channel
    </DialogButton>
  );
  return (
    <Section title="Channels" aside={add}>
      <FilteredList
        label="Channels"
        placeholder="A name or an audience"
        items={items}
        textOf={({ name, audience }) => `${name} ${audience ?? ""}`}
        empty={{ title: "No channels yet", advice: "Make a webhook in Discord, and add it here." }}
      >
        {(channel) => <ChannelRow key={channel.id} channel={channel} />}
      </FilteredList>
    </Section>
  );
}

function ChannelRow({ channel: { id, name, audience } }: { channel: Schema<"Channel"> }) {
  const remove = (
    <ConfirmButton
      size="xs"
      confirm={{
        question: `Remove ${name}?`,
        consequence: "No more pings are posted there, and its webhook is erased.",
        confirmLabel: "Remove",
        action: () => api.DELETE("/api/channels/{id}", { params: { path: { id } } }),
        onSuccess: useRefresh("/api/channels"),
      }}
    >
      Remove
    </ConfirmButton>
  );
  return (
    <Row aside={remove}>
      <Text fw={600}>{name}</Text>
      <Text size="sm" c="dimmed">
        {audience ? `Gets pings to ${audience}` : "Its audience no longer exists"}
      </Text>
    </Row>
  );
}
