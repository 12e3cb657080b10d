import { useMe } from "@/session/me";
import { useNow } from "@/ui/useNow";
import { useUrlParam } from "@/ui/useUrlParam";
import { addDays, DAYS_IN_VIEW, firstOpenDay, isDay } from "./days";

export type Span = ReturnType<typeof useSpan>;

/** The four weeks in view. */
export function useSpan() {
  const [from, setFrom] = useUrlParam("from");
  const present = firstOpenDay(useNow(60_000), useMe().time_zone);
  const first = isDay(from) ? from : present;
  return {
    first,
    last: addDays(first, DAYS_IN_VIEW - 1),
    earlier: () => setFrom(addDays(first, -DAYS_IN_VIEW)),
    later: () => setFrom(addDays(first, DAYS_IN_VIEW)),
    reset: () => setFrom(""),
  };
}
