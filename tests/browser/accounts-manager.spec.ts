import type { Page } from "@playwright/test";
import type { Credentials } from "./support/demo";
import { expect, test } from "./support/fixtures";
import { CORPORATION_OUTSIDE } from "./support/game";
import { inspect } from "./support/inspect";
import {
  button,
  confirm,
  expectFieldError,
  expectPage,
  field,
  logIn,
  rows,
  section,
  submitCode,
  submitLogin,
} from "./support/portal";

async function submitNewAddress(page: Page, { email, password }: Credentials) {
  await field(page, "New address").fill(email);
  await field(page, "Your password").fill(password);
  await button(page, "Send a code").click();
}

function returnToTab(page: Page) {
  return page.evaluate(() =>
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true })),
  );
}

test("profile edits are kept", async ({ page, cast }) => {
  await logIn(page, cast.member());
  await field(page, "Location (optional)").fill("Reykjavík");
  await expect(field(page, "Name")).toHaveCount(0);
  await field(page, "Time zone").fill("new york");
  await page.getByRole("option", { name: "America/New York" }).click();
  await button(page, "Save profile").click();
  await expect(page.getByText("Saved.")).toBeVisible();

  await page.reload();
  await expect(field(page, "Location (optional)")).toHaveValue("Reykjavík");
  await expect(field(page, "Time zone")).toHaveValue("America/New York");
});

test("a checkbox costs one write and one read, and a return to the tab two reads", async ({
  page,
  cast,
}) => {
  await logIn(page, cast.member());
  await field(page, "Email me pings").click();
  const requests: string[] = [];
  page.on("request", (request) =>
    requests.push(`${request.method()} ${new URL(request.url()).pathname}`),
  );
  await button(page, "Save choices").click();
  // The form says this only once all that it reloads has come.
  await expect(page.getByText("Saved.")).toBeVisible();
  expect(requests).toEqual(["PUT /api/me/notices", "GET /api/me/notices"]);

  const reloaded = page.waitForResponse("/api/me/overview");
  await returnToTab(page);
  await (await reloaded).finished();
  expect(requests.slice(2).toSorted()).toEqual(["GET /api/me", "GET /api/me/overview"]);
});

test("a section that the overview lacks asks its own route, and shows its error", async ({
  page,
  cast,
}) => {
  await page.route("/api/me/overview", async (route) => {
    const overview = await (await route.fetch()).json();
    await route.fulfill({ json: { ...overview, blues: null, lookouts: null } });
  });
  const problem = { status: 409, code: "conflict", detail: "The lookouts are away." };
  await page.route("/api/me/lookouts", (route) => route.fulfill({ status: 409, json: problem }));
  await logIn(page, cast.member());
  await expect(section(page, "Blue alts")).toContainText("You have no character outside");
  await expect(page.getByRole("alert")).toHaveText([/The lookouts are away/]);
});

test("a suspension shows its notice, and never a section's refusal", async ({
  page,
  cast,
  game,
  inbox,
}) => {
  const member = cast.member();
  await logIn(page, member);
  await expectPage(page, "Account Manager");
  await game.move(member.name, CORPORATION_OUTSIDE);
  await game.runCheck();
  await inbox.read(member.email, /is suspended/);

  // Coming back to the tab reloads all of it. The sections are refused while the account is awaited.
  let release = () => undefined as unknown;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("/api/me", (route) => released.then(() => route.continue()));
  const refused = page.waitForResponse("/api/me/roles");
  await returnToTab(page);
  await (await refused).finished();
  await expect(rows(page, "Characters")).toContainText(CORPORATION_OUTSIDE);
  expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);

  release();
  await expect(page.getByRole("alert")).toHaveText([/Your access is suspended/]);
});

test("a new address needs the password, can be cancelled, and holds once verified", async ({
  page,
  cast,
  inbox,
}) => {
  const member = cast.member();
  const address = section(page, "Email address");
  await logIn(page, member);
  await button(page, "Change address").click();
  await submitNewAddress(page, { email: "dropped@example.net", password: "not the password" });
  await expectFieldError(field(page, "Your password"), /not your password/);
  await submitNewAddress(page, { ...member, email: "dropped@example.net" });
  await expect(address).toContainText("We sent a mail to dropped@example.net");
  await inspect(page, "account-pending-address");
  await button(page, "Cancel the change").click();

  await button(page, "Change address").click();
  await submitNewAddress(page, { ...member, email: "by.code@example.net" });
  await submitCode(page, (await inbox.verification("by.code@example.net")).code);
  await expect(address).not.toContainText(member.email);

  await button(page, "Change address").click();
  await submitNewAddress(page, { ...member, email: "by.link@example.net" });
  await page.goto((await inbox.verification("by.link@example.net")).link);
  await button(page, "Confirm this address").click();
  await page.getByRole("link", { name: "Go to your account" }).click();
  await expect(address).toContainText("by.link@example.net");
  await expect(button(page, "Change address")).toBeVisible();
});

test("deleting the account asks first", async ({ page, cast }) => {
  const member = cast.member();
  await logIn(page, member);
  await button(page, "Delete account").click();
  await expect(button(page, "Cancel")).toBeFocused();
  await inspect(page, "confirmation");
  await confirm(page, "Delete for good");
  await expect(page.getByText("Your account is deleted.")).toBeVisible();

  await submitLogin(page, member);
  await expect(page.getByRole("alert")).toHaveText("Wrong email address or password.");
});

test("staff without a character see none of the alliance, and may add one", async ({ page }) => {
  await page.goto("/account");
  await button(page, "Staff login").click();
  await field(page, "Staff number").fill("no-character");
  await field(page, "Email").fill("no.character@example.org");
  await button(page, "Log in").click();

  await expect(button(page, "Add character")).toBeVisible();
  await expect(button(page, "Change address").or(field(page, "Name"))).toHaveCount(0);
  const allianceLinks = page.getByRole("link", { name: /Forum|Calendar|ping|Divisions|Voice/ });
  await expect(allianceLinks).toHaveCount(0);
  await page.goto("/ops");
  await expectPage(page, "For members of the alliance");
});
