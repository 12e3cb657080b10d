import { expect, test } from "vitest";
import { needsRenewal, standingOf } from "./standing";

test("being outside the alliance is an alarm only for the main", () => {
  const outside = { fault: "not_in_alliance", grant_works: true } as const;
  expect(standingOf({ ...outside, main: false }).tone).toBe("neutral");
  expect(standingOf({ ...outside, main: true }).tone).toBe("danger");
});

test("a rejected grant that still counts is a warning to renew", () => {
  const character = { fault: null, grant_works: false, main: true };
  expect(standingOf(character).tone).toBe("warning");
  expect(needsRenewal(character)).toBe(true);
});

test("the grant of a sold character cannot be renewed", () => {
  expect(needsRenewal({ fault: "sold", grant_works: false, main: false })).toBe(false);
});
