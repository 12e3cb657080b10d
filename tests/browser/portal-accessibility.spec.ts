import { expect, test } from "./support/fixtures";
import { inspect } from "./support/inspect";
import {
  button,
  expectPage,
  field,
  logIn,
  PHONE,
  proveCharacter,
  submitDetails,
} from "./support/portal";

test("the public pages", async ({ page }) => {
  for (const [name, path, title] of [
    ["login", "/account", "Log in"],
    ["register-character", "/register", "Register"],
    ["eve-refusal", "/eve/callback?state=login.cancelled", "Could not log in"],
    ["verify-dead-link", "/verify#used", "Confirm your address"],
    ["unsubscribe", "/unsubscribe#token", "Unsubscribe"],
    ["not-found", "/nowhere", "Page not found"],
  ]) {
    await page.goto(path);
    await expectPage(page, title);
    await inspect(page, name);
  }
});

test("the steps of a registration", async ({ page, cast, inbox }) => {
  const pilot = cast.newcomer();
  await proveCharacter(page, pilot.name);
  await field(page, "Time zone").waitFor();
  await inspect(page, "register-details");

  await submitDetails(page, pilot);
  await field(page, "8-digit code").waitFor();
  await inspect(page, "register-code");

  await page.goto((await inbox.verification(pilot.email)).link);
  await button(page, "Confirm this address").waitFor();
  await inspect(page, "verify");
});

for (const role of ["member", "suspended"] as const) {
  test(`the Account Manager of the ${role} account`, async ({ page, demo }) => {
    await logIn(page, demo.account(role));
    await expectPage(page, "Account Manager");
    await inspect(page, `account-${role}`);
  });
}

test("the administrator's pages, reached through the phone's menu", async ({ page, demo }) => {
  await page.setViewportSize(PHONE);
  await logIn(page, demo.account("administrator"));
  await button(page, "Menu").click();
  await inspect(page, "menu");
  await page.keyboard.press("Escape");

  for (const title of ["Members", "Membership", "Health", "Text messages", "Audit log"]) {
    await button(page, "Menu").click();
    await page.getByRole("link", { name: title, exact: true }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expectPage(page, title);
    await inspect(page, title.toLowerCase().replace(" ", "-"));
  }
});

test("the pages of a fleet commander", async ({ page, demo }) => {
  await logIn(page, demo.account("head_fc"));
  for (const title of ["My pings", "Divisions", "Sent pings", "Roles"]) {
    await page.getByRole("link", { name: title, exact: true }).click();
    await expectPage(page, title);
    await expect(page.locator("[aria-current=page]")).toHaveText(title);
    await inspect(page, title.toLowerCase().replace(" ", "-"));
  }
});

test("the colour scheme follows the system until it is switched", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/login");
  await button(page, "Switch to light mode").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", "light");
});
