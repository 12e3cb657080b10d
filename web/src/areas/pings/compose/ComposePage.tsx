import { SimpleGrid, Switch, Textarea } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Schema } from "@/api/client";
import { ApiError } from "@/api/problem";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { Panel } from "@/ui/Panel";
import { AudienceSelect } from "../AudienceSelect";
import { pingOptionsQuery } from "../queries";
import { PreviewSection } from "./PreviewSection";
import { SendBar } from "./SendBar";
import { TemplateButtons } from "./TemplateButtons";
import { TemplateTools } from "./TemplateTools";
import { usePreview, type Draft } from "./usePreview";

export default function ComposePage() {
  const options = useQuery(pingOptionsQuery);
  return (
    <Page title="Send a ping">
      <Loaded query={options}>
        {(options) =>
          options.audiences[0] ? (
            <Composer options={options} widest={options.audiences[0].audience} />
          ) : (
            <Notice tone="neutral">Your roles give you nobody to ping at present.</Notice>
          )
        }
      </Loaded>
    </Page>
  );
}

function Composer({
  options: { audiences, templates },
  widest,
}: {
  options: Schema<"PingOptions">;
  widest: string;
}) {
  const [draft, setDraft] = useState<Draft>({
    audience: widest,
    text: "",
    siege: false,
    discord: true,
  });
  const edit = (changes: Partial<Draft>) => setDraft({ ...draft, ...changes });
  const preview = usePreview(draft);
  const fault =
    preview.error instanceof ApiError && preview.error.field === "text" ? preview.error : null;
  const nameOf = (id: string | null) => audiences.find(({ audience }) => audience === id)?.name;

  function applyTemplate({ text, siege, audience }: Schema<"PingTemplate">) {
    // A template without an audience keeps the chosen one. One out of reach must not keep another's.
    const allowed = audience && (nameOf(audience) ? audience : widest);
    edit({ text, siege, audience: allowed ?? draft.audience });
  }

  return (
    <>
      <Panel>
        <TemplateButtons templates={templates} text={draft.text} onChoose={applyTemplate} />
        <AudienceSelect
          audiences={audiences}
          value={draft.audience}
          onChange={(event) => edit({ audience: event.currentTarget.value })}
        />
        <Textarea
          label="Message"
          description="Write {form up|assemble} and each pilot gets one of the wordings, which helps to trace a leak."
          rows={3}
          resize="vertical"
          maxLength={480}
          value={draft.text}
          error={fault?.message}
          onChange={(event) => edit({ text: event.currentTarget.value })}
        />
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
          <Switch
            label="Siege alert"
            description="Passes the quiet hours of those who allow it."
            checked={draft.siege}
            onChange={(event) => edit({ siege: event.currentTarget.checked })}
          />
          <Switch
            label="Post to Discord"
            description={describeChannels(draft.discord ? preview.shown?.channels : undefined)}
            checked={draft.discord}
            onChange={(event) => edit({ discord: event.currentTarget.checked })}
          />
        </SimpleGrid>

        <TemplateTools templates={templates} draft={draft} audienceName={nameOf(draft.audience)} />
      </Panel>
      {preview.shown && <PreviewSection preview={preview.shown} />}
      <SendBar
        draft={draft}
        audienceName={nameOf(draft.audience)}
        preview={preview}
        fault={fault}
      />
    </>
  );
}

function describeChannels(channels: string[] | undefined): string {
  if (!channels) return "In the channels that are set for this audience.";
  return channels.length > 0 ? `In ${channels.join(", ")}.` : "This audience has no channel.";
}
