import { dayOf } from "@/ui/timeFormats";

const HOUR = 3_600_000;

export const DAYS_IN_VIEW = 28;

/** Days are dates without a zone, as in `2031-03-09`, so they sort as text. */
export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * 24 * HOUR).toISOString().slice(0, 10);
}

export function isDay(text: string): boolean {
  return /^2\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
}

/** An op is open for 3 hours, so one from late last night stays in view after midnight. */
export function firstOpenDay(now: number, timeZone: string): string {
  return dayOf(new Date(now - 3 * HOUR).toISOString(), timeZone);
}

/** The days from `first` to `last` on which something happens in that zone, in order. */
export function groupByDay<Item extends { at: string }>(
  items: Item[],
  { first, last }: { first: string; last: string },
  timeZone: string,
): [day: string, items: Item[]][] {
  const days = new Map<string, Item[]>();
  for (const item of items.toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at))) {
    const day = dayOf(item.at, timeZone);
    if (first <= day && day <= last) days.set(day, [...(days.get(day) ?? []), item]);
  }
  return [...days];
}
