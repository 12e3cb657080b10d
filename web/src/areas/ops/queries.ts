import { read } from "@/api/reads";

export const opOptionsQuery = read("/api/op-options");

export function opQuery(id: string) {
  return read("/api/ops/{id}", { path: { id } });
}
