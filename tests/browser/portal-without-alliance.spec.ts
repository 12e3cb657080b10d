import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures";
import { inspect } from "./support/inspect";
import {
  button,
  expectPage,
  field,
  logIn,
  rows,
  submitCode,
  submitDetails,
  submitLogin,
} from "./support/portal";

test.use({ preset: "company" });

// A number before it, as in "10 characters", makes it a password's length.
const GAME_WORDS =
  /(?<!\d )\b(eve|game|alliance|corporation|character|pilot|alt|grant|sso|ping|batspam|siege|division)s?\b/i;

async function expectNoTraceOfTheGame(page: Page) {
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);
  // Unlike the text, this holds placeholders and labels for screen readers too.
  expect(await page.locator("body").ariaSnapshot()).not.toMatch(GAME_WORDS);
}

test("a person registers with a name, and can change it", async ({ page, inbox }) => {
  const person = { email: "ada@example.net", password: "a long enough password" };
  await page.goto("/register");
  await field(page, "Name").fill("Ada Byron");
  await field(page, "Location (optional)").fill("London");
  await expectNoTraceOfTheGame(page);
  await inspect(page, "plain-register");
  await submitDetails(page, person);
  await submitCode(page, (await inbox.verification(person.email)).code);

  await expectPage(page, "Log in");
  await expectNoTraceOfTheGame(page);
  await submitLogin(page, person);
  await expect(page.getByText("You're all set.")).toBeVisible();
  await expectNoTraceOfTheGame(page);
  await page.getByRole("link", { name: "Account Manager" }).click();
  await expect(field(page, "Location (optional)")).toHaveValue("London");
  await field(page, "Name").fill("Ada Lovelace");
  await button(page, "Save profile").click();
  await expect(page.getByRole("navigation", { name: "Main" })).toContainText("Ada Lovelace");
  await expectNoTraceOfTheGame(page);
  await inspect(page, "plain-account");
});

test("an administrator sees nothing of the game either", async ({ page, demo }) => {
  await logIn(page, demo.account("administrator"), "/admin/members");
  await expect(rows(page, "Members").first()).toBeVisible();
  await expectNoTraceOfTheGame(page);

  await page.getByRole("link", { name: "Audit log" }).click();
  await expect(rows(page, "Audit entries").first()).toBeVisible();
  await expectNoTraceOfTheGame(page);

  for (const title of ["Roles", "Text messages"]) {
    await page.getByRole("link", { name: title, exact: true }).click();
    await expectPage(page, title);
    await expectNoTraceOfTheGame(page);
  }

  await page.getByRole("link", { name: "Home", exact: true }).click();
  await expect(rows(page, "Steps to do").first()).toBeVisible();
  await expectNoTraceOfTheGame(page);

  await page.goto("/admin/health");
  await expectPage(page, "Page not found");
});
