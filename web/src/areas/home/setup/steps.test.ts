import { expect, test } from "vitest";
import { isFinished, stepsFor } from "./steps";

test("an installation gets the steps of its modules", () => {
  const ids = stepsFor(["library"]).map(({ id }) => id);
  expect(ids).toEqual(["two_factor", "people", "texts", "collection"]);
  expect(stepsFor(["alliance", "services"])[0]?.id).toBe("alliance");
});

test("optional steps do not keep the list open", () => {
  expect(isFinished(["services"], { two_factor: true, people: true, terms: false })).toBe(true);
});

test("a step that is open, or could not be checked, does", () => {
  expect(isFinished(["library"], { two_factor: true, people: true, collection: false })).toBe(
    false,
  );
  expect(isFinished(["library"], { two_factor: true, people: true })).toBe(false);
  expect(isFinished([], {})).toBe(false);
});
