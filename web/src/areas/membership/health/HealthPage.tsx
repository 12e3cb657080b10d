import { SimpleGrid } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { DeadLettersNotice } from "@/areas/admin/dead-letters/DeadLettersNotice";
import { CoverageSection } from "@/areas/relay/CoverageSection";
import { VoiceHealthSection } from "@/areas/voice/VoiceHealthSection";
import { Loaded } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { Time } from "@/ui/Time";
import { healthQuery } from "../queries";
import { CheckCard } from "./CheckCard";
import { HeldRemovals } from "./HeldRemovals";
import { UnansweredTokens } from "./UnansweredTokens";

export default function HealthPage() {
  const health = useQuery(healthQuery);
  return (
    <Page
      title="Health"
      lead="How the membership checks, voice and the relay are doing. This page keeps itself current."
    >
      <DeadLettersNotice />
      <Loaded query={health}>
        {({ affiliations, grants, hold, paused_until, unanswered_tokens }) => (
          <>
            {paused_until && (
              <Notice tone="warning" title="Checks are paused">
                The game's limits hold them back until <Time at={paused_until} withGameTime />. They
                go on by themselves.
              </Notice>
            )}
            {hold && <HeldRemovals hold={hold} />}
            {unanswered_tokens.count > 0 && <UnansweredTokens tokens={unanswered_tokens} />}
            <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
              <CheckCard
                title="Affiliations"
                lead="Where each character is."
                check={affiliations}
              />
              <CheckCard title="Grants" lead="Whether each grant works." check={grants} />
            </SimpleGrid>
            {!hold && (
              <Section
                title="Held removals"
                lead="None. If unusually many grants fail at once, those removals wait here for your decision."
              />
            )}
          </>
        )}
      </Loaded>
      <VoiceHealthSection />
      <CoverageSection />
    </Page>
  );
}
