import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { ownVoiceQuery } from "../queries";
import { DiscordSection } from "./DiscordSection";
import { MumbleSection } from "./MumbleSection";

export function VoiceSections() {
  const voice = useQuery({
    ...ownVoiceQuery,
    refetchInterval: ({ state }) => pollInterval(state.data),
  });
  return (
    <Loaded query={voice}>
      {({ has_mumble, mumble, discord_server, discord }) => (
        <>
          {has_mumble && <MumbleSection mumble={mumble} />}
          {discord_server && <DiscordSection server={discord_server} link={discord} />}
          {!has_mumble && !discord_server && (
            <Section title="Voice" lead="No Mumble or Discord server is set up yet." />
          )}
        </>
      )}
    </Loaded>
  );
}

/** A server confirms a change within seconds, unless it is down, which can last. */
function pollInterval(voice?: Schema<"OwnVoice">): number | false {
  if (voice?.mumble?.trouble || voice?.discord?.trouble) return 15_000;
  return voice?.mumble?.ready === false || voice?.discord?.ending ? 2000 : false;
}
