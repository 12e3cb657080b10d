import { expect, test } from "vitest";
import { formatCountdown, formatDateTime, formatGameTime, formatRelative } from "./timeFormats";

const AT = "2026-07-01T23:30:00Z";

test("a time shows in the member's zone, and game time in UTC", () => {
  expect(formatDateTime(AT, "Europe/Oslo")).toBe("2 Jul 2026, 01:30");
  expect(formatGameTime(AT)).toBe("23:30 UTC");
});

test("an unknown zone falls back to UTC and says so", () => {
  expect(formatDateTime(AT, "Mars/Olympus")).toBe("1 Jul 2026, 23:30 UTC");
});

test.each([
  [0.5, "just now"],
  [59.9, "59 minutes ago"],
  [-5, "in 5 minutes"],
  [47 * 60, "47 hours ago"],
  [72 * 60, "3 days ago"],
])("%d minutes later it reads %j", (minutes, expected) => {
  expect(formatRelative(AT, Date.parse(AT) + minutes * 60_000)).toBe(expected);
});

test("a countdown stops at zero", () => {
  expect(formatCountdown(86_399_000)).toBe("23:59:59");
  expect(formatCountdown(-1)).toBe("00:00:00");
});
