import { queryOptions } from "@tanstack/react-query";
import { api, body } from "@/api/client";

export const ownRolesQuery = queryOptions({
  queryKey: ["own-roles"],
  queryFn: async () => (await body(api.GET("/api/me/roles"))).roles,
});

export const catalogueQuery = queryOptions({
  queryKey: ["roles"],
  queryFn: () => body(api.GET("/api/roles")),
});
