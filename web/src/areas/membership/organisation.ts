import type { Schema } from "@/api/client";

export function organisationLabel({ id, name, ticker }: Schema<"Organisation">): string {
  const label = name ?? `Corporation ${id}`;
  return ticker ? `${label} [${ticker}]` : label;
}
