import { DataList } from "@mantine/core";
import type { Schema } from "@/api/client";
import { Fact } from "@/ui/Fact";
import { Figures } from "@/ui/Figures";
import { Notice } from "@/ui/Notice";
import { countOf, formatCount, formatMills, formatSeconds } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { PingText } from "../PingText";

type Preview = Schema<"PingPreview">;

const WITHOUT_TAG: Record<Schema<"Lead">, string> = {
  recipient: "With the tag removed, the wording still does.",
  shortlist: "With the tag removed, only a shortlist is left.",
  nothing: "With the tag removed, it cannot be traced. A longer text or more {a|b} choices help.",
};

export function PreviewSection({ preview }: { preview: Preview }) {
  const { recipients, texts, mails, segments, cost_mills, seconds, costly_characters } = preview;
  return (
    <Section title="Preview">
      <Figures
        figures={{
          Recipients: formatCount(recipients),
          Texts: formatCount(texts),
          "Est. cost": formatMills(cost_mills),
          "Est. time": formatSeconds(seconds),
        }}
      />
      {costly_characters && (
        <Notice tone="warning">
          These characters halve what a segment holds, which can cost more:{" "}
          <b>{[...costly_characters].join(" ")}</b>
        </Notice>
      )}
      <DataList withDivider>
        <Fact label="Each text">{countOf(segments, "segment")} at most</Fact>
        <Fact label="Also">
          In the portal for everyone{mails > 0 && `, and by email for ${formatCount(mails)}`}
        </Fact>
        <Fact label="Example">
          <PingText>{preview.example}</PingText>
        </Fact>
        <Fact label="Tracing">{describeTracing(preview)}</Fact>
      </DataList>
    </Section>
  );
}

function describeTracing({ tag_length, tag_adds_segment, without_tag }: Preview): string {
  const whole = "A whole copy names its recipient.";
  if (tag_length === 0) return `${whole} It needs no tag.`;
  const cost = tag_adds_segment ? ", which adds a segment" : "";
  return `The text is short, so each copy gets a tag of ${countOf(tag_length, "character")}${cost}. ${whole} ${WITHOUT_TAG[without_tag]}`;
}
