import { queryOptions } from "@tanstack/react-query";
import { api, body } from "@/api/client";

export const noticesQuery = queryOptions({
  queryKey: ["notices"],
  queryFn: () => body(api.GET("/api/me/notices")),
  // A form that started from cached choices could undo an unsubscription.
  gcTime: 0,
});
