import { api, type Schema } from "@/api/client";

export function decide({ character_id }: Schema<"Blue">, decision: Schema<"BlueDecision">) {
  return api.POST("/api/blues/{character_id}/decisions", {
    params: { path: { character_id } },
    body: decision,
  });
}

export function setReader(character_id: number | null) {
  return api.PUT("/api/contact-reader", { body: { character_id } });
}
