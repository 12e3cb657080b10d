import { useQuery } from "@tanstack/react-query";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { serversOf } from "../health";
import { discordSetupQuery, voiceHealthQuery } from "../queries";
import { BotSection } from "./discord/BotSection";
import { RolesSection } from "./discord/RolesSection";
import { ServerSection } from "./discord/ServerSection";
import { MumbleGuide } from "./MumbleGuide";
import { MumbleServerSection } from "./MumbleServerSection";
import { ReconciliationSection } from "./ReconciliationSection";

export default function VoicePage() {
  const health = useQuery(voiceHealthQuery);
  const discord = useQuery(discordSetupQuery);
  return (
    <Page title="Voice" lead="Mumble and Discord, kept in step with membership.">
      <Loaded query={health}>
        {(health) => (
          <>
            <ReconciliationSection servers={serversOf(health)} />
            {health.mumble ? (
              <MumbleServerSection address={health.mumble.name} groups={health.mumble_groups} />
            ) : (
              <MumbleGuide />
            )}
          </>
        )}
      </Loaded>
      <Loaded query={discord}>
        {(setup) => (
          <>
            <BotSection setup={setup} />
            {setup.servers.length > 0 && <ServerSection setup={setup} />}
            {setup.server && setup.roles.length > 0 && (
              <RolesSection setup={setup} server={setup.server.id} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
