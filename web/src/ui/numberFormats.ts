const LOCALE = "en-US";

export function formatCount(count: number): string {
  return count.toLocaleString(LOCALE);
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Mills are thousandths of a dollar. Rounded up, so that what costs something never looks free. */
export function formatMills(mills: number): string {
  return (Math.ceil(mills / 10) / 100).toLocaleString(LOCALE, {
    style: "currency",
    currency: "USD",
  });
}

export function formatSeconds(seconds: number): string {
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
