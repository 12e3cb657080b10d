import { api, body, type Schema } from "@/api/client";

export type Person = Schema<"Member">;
export type Plan = Schema<"PersonChangePlan">;

/** Without a confirmation it only tells what it would change. */
export type PlannedRequest = (confirmation?: string) => Promise<Plan>;

const about = (id: string) => ({ params: { path: { id } } });

export function changeOf(id: string, changes: Schema<"PersonChanges">): PlannedRequest {
  return (confirmation) =>
    body(api.PATCH("/api/admin/people/{id}", { ...about(id), body: { ...changes, confirmation } }));
}

export function deletionOf(id: string): PlannedRequest {
  return (confirmation) =>
    body(api.POST("/api/admin/people/{id}/deletion", { ...about(id), body: { confirmation } }));
}

export function restore(id: string) {
  return api.DELETE("/api/admin/people/{id}/deletion", about(id));
}
