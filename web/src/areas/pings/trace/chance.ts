import { formatCount } from "@/ui/numberFormats";

/** `chance` is an upper bound, so the odds are rounded down and never overstate the evidence. */
export function describeChance(chance: number): string {
  if (chance > 0.5) return "Some copy could easily fit this well by luck.";
  const odds = Math.floor(1 / chance);
  const scale = 10 ** (String(odds).length - 1);
  const rounded = odds >= 1e9 ? "a billion" : formatCount(Math.floor(odds / scale) * scale);
  return `The chance that any copy fits this well by luck is at most 1 in ${rounded}.`;
}
