import { useSuspenseQuery } from "@tanstack/react-query";
import { api, body, type Schema } from "@/api/client";

export function useSite(): Schema<"Site"> {
  return useSuspenseQuery({
    queryKey: ["site"],
    queryFn: () => body(api.GET("/api/site")),
    staleTime: "static",
  }).data;
}

export function useHasModule(module: Schema<"Module">): boolean {
  return useSite().modules.includes(module);
}
