import { expect, test } from "vitest";
import { formatMills } from "./numberFormats";

test("mills show as dollars, and never as less than they are", () => {
  expect([0, 1, 900, 1_234_560].map(formatMills)).toEqual(["$0.00", "$0.01", "$0.90", "$1,234.56"]);
});
