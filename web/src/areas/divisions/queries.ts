import type { Schema } from "@/api/client";
import { read, readList } from "@/api/reads";

export const divisionsQuery = read("/api/divisions");

export function seatsQuery(division: string, seat: Schema<"Seat">, search: string) {
  return readList("/api/divisions/{division}/members", {
    path: { division },
    query: { seat, search },
  });
}
