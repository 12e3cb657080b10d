import { expect, test } from "vitest";
import { describeChance } from "./chance";

test.each([
  [0, "1 in a billion."],
  [1e-30, "1 in a billion."],
  [1 / 28_900, "1 in 20,000."],
  [0.3, "1 in 3."],
  [0.9, "easily"],
])("a chance of %d is never made to look smaller", (chance, words) => {
  expect(describeChance(chance)).toContain(words);
});
