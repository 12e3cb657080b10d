import { queryOptions } from "@tanstack/react-query";
import { read } from "@/api/reads";

export const ownVoiceQuery = read("/api/me/voice");

export const voiceHealthQuery = queryOptions({
  ...read("/api/admin/voice"),
  refetchInterval: 5000,
});

// Each request makes several to Discord, so this one is not polled.
export const discordSetupQuery = read("/api/admin/discord");
