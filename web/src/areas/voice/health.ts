import type { Schema } from "@/api/client";

export interface Server extends Schema<"VoiceServerHealth"> {
  service: string;
}

/** Those that are set up. */
export function serversOf({ mumble, discord }: Schema<"VoiceHealth">): Server[] {
  return Object.entries({ Mumble: mumble, Discord: discord }).flatMap(([service, server]) =>
    server ? { service, ...server } : [],
  );
}
