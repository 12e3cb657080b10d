import { queryOptions } from "@tanstack/react-query";
import { api, body } from "@/api/client";

export const settingsQuery = queryOptions({
  queryKey: ["membership-settings"],
  queryFn: () => body(api.GET("/api/admin/membership")),
});
