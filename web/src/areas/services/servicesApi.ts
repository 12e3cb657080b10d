import type { Schema } from "@/api/client";

export type Service = Schema<"Service">;
export type Environment = Schema<"Environment">;

/** The parameters of a route below `/api/services/{id}`. */
export function about(id: string) {
  return { params: { path: { id } } };
}
