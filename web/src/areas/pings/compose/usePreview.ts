import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api, body, fetchWithRetries, type Schema } from "@/api/client";

export type Draft = Required<Schema<"Draft">>;

export type Preview = ReturnType<typeof usePreview>;

export function usePreview(draft: Draft) {
  // The first change after a pause counts at once, so that a tapped template does not wait.
  const [settled] = useDebouncedValue(draft, 300, { leading: true });
  const query = useQuery({
    queryKey: ["/api/pings/preview", settled],
    queryFn: () => body(api.POST("/api/pings/preview", { body: settled, fetch: fetchWithRetries })),
    enabled: settled.text.trim() !== "",
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const blank = draft.text.trim() === "";
  const upToDate = !blank && settled === draft;
  return {
    blank,
    /** May be of a moment ago, so that the page does not jump at each key. */
    shown: blank ? undefined : query.data,
    /** Of exactly this draft. */
    current: upToDate && query.isSuccess && !query.isPlaceholderData ? query.data : undefined,
    error: upToDate ? query.error : null,
    refetch: query.refetch,
  };
}
