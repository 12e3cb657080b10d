import { queryOptions } from "@tanstack/react-query";
import { api, body } from "@/api/client";
import { read, readList, type Filters } from "@/api/reads";
import type { ApiDocument } from "./reference/openapi";

export const ownServicesQuery = read("/api/me/services");

export const connectionsQuery = read("/api/me/connections");

export const termsQuery = read("/api/service-terms");

// A form that started from cached terms would undo another administrator's change.
export const editableTermsQuery = queryOptions({ ...termsQuery, gcTime: 0 });

export function serviceQuery(id: string) {
  return read("/api/services/{id}", { path: { id } });
}

export function teamQuery(id: string) {
  return read("/api/services/{id}/team", { path: { id } });
}

/** Newest first. */
export function submissionsQuery(id: string) {
  return readList("/api/services/{id}/submissions", { path: { id } });
}

/** Without a month it is this one's. */
export function statementQuery(id: string, month?: string) {
  return read("/api/services/{id}/statement", { path: { id }, query: { month } });
}

export function callsQuery(id: string, query: Filters<"/api/services/{id}/calls">) {
  return {
    ...readList("/api/services/{id}/calls", { path: { id }, query }),
    refetchInterval: 5000,
  };
}

export function allServicesQuery(search: string) {
  return readList("/api/staff/services", { query: { search } });
}

export function reviewQueueQuery(search: string) {
  return readList("/api/staff/reviews", { query: { search } });
}

export function serviceUsersQuery(search: string) {
  return readList("/api/staff/service-users", { query: { search } });
}

export function operatorsQuery(search: string) {
  return readList("/api/staff/operators", { query: { search } });
}

/** The query string is the Service's, and goes on exactly as it came. */
export function consentQuery(queryString: string) {
  return queryOptions({
    queryKey: ["/api/consent", queryString],
    queryFn: () => body(api.GET("/api/consent", { querySerializer: () => queryString })),
    // What the person agrees to must not change under their eyes.
    staleTime: Infinity,
    gcTime: 0,
  });
}

export const API_DOCUMENT = "/api/openapi.json";

export const apiDocumentQuery = queryOptions({
  queryKey: [API_DOCUMENT],
  queryFn: async () => (await body(api.GET(API_DOCUMENT))) as ApiDocument,
  staleTime: Infinity,
});
