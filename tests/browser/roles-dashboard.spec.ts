import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures";
import { authorize } from "./support/game";
import { inspect } from "./support/inspect";
import { button, confirm, expectPage, field, logIn, ownName, rows } from "./support/portal";

async function chooseRole(page: Page, name: string, role: string) {
  await field(page, "Search people").fill(name);
  await expect(rows(page, "People")).toHaveCount(1);
  await button(rows(page, "People").filter({ hasText: name }), "Give a role").click();
  await field(page, "Role").selectOption(role);
}

test("a specialty role is defined, given, removed and deleted", async ({ page, demo, cast }) => {
  const { name } = cast.member();
  await logIn(page, demo.account("administrator"), "/roles/specialties");
  await button(page, "Define a role").click();
  await field(page, "Name").fill("Cartographer");
  await confirm(page, "Define");
  await inspect(page, "specialties");

  await page.goto("/roles");
  await chooseRole(page, name, "Cartographer");
  await confirm(page, "Give the role");
  await field(page, "Filter by role").selectOption("Cartographer");
  await expect(rows(page, "People")).toContainText(`Granted by ${await ownName(page)}`);
  await button(page, "Remove Cartographer").click();
  await confirm(page, "Remove");
  await expect(page.getByText("Nobody matches")).toBeVisible();

  await page.getByRole("link", { name: "Define specialty roles" }).click();
  const role = rows(page, "Specialty roles").filter({ hasText: "Cartographer" });
  await button(role, "Delete").click();
  await confirm(page, "Delete");
  await expect(role).toHaveCount(0);
});

test("the Head FC hands the role over in one step, and gets it back", async ({
  page,
  otherPage,
  demo,
  cast,
}) => {
  const heir = cast.member();
  await logIn(page, demo.account("head_fc"), "/roles");
  await chooseRole(page, heir.name, "Head FC");
  await expect(page.getByRole("dialog")).toContainText(`from you to ${heir.name}`);
  await inspect(page, "handover");
  await confirm(page, "Hand over");
  await expectPage(page, "Account Manager");
  await expect(page.getByRole("link", { name: "Roles" })).toBeHidden();

  await logIn(otherPage, heir, "/roles");
  await chooseRole(otherPage, await ownName(page), "Head FC");
  await confirm(otherPage, "Hand over");
  await page.reload();
  await expect(rows(page, "Your roles")).toContainText([`Granted by ${heir.name}`]);
});

test("a unique role that is taken meanwhile becomes a handover", async ({
  page,
  otherPage,
  demo,
  cast,
}) => {
  const [first, second, role] = [cast.member(), cast.member(), "Division Head FC, Industry"];
  await logIn(page, demo.account("head_fc"), "/roles");
  await chooseRole(page, second.name, role);
  await logIn(otherPage, demo.account("administrator"), "/roles");
  await chooseRole(otherPage, first.name, role);
  await confirm(otherPage, "Give the role");

  await button(page.getByRole("dialog"), "Give the role").click();
  await expect(page.getByRole("dialog")).toContainText(`from ${first.name} to ${second.name}`);
  await confirm(page, "Hand over");
  await expect(rows(page, "People")).toContainText(role);
});

test("a member asks to join a new division, and is approved", async ({
  page,
  otherPage: pilot,
  demo,
  cast,
}) => {
  const member = cast.member();
  const scouts = (page: Page) => rows(page, "Divisions").filter({ hasText: "Scouts" });
  await logIn(page, demo.account("head_fc"), "/divisions");
  await button(page, "Create a division").click();
  await field(page, "Name").fill("Scouts");
  await confirm(page, "Create");

  await logIn(pilot, member, "/divisions");
  await button(scouts(pilot), "Ask to join").click();
  await expect(scouts(pilot)).toContainText("Awaiting approval");
  await expect(pilot.getByRole("link", { name: "Manage", exact: true })).toHaveCount(0);

  await scouts(page).getByRole("link", { name: "Manage" }).click();
  await expect(rows(page, "Requests")).toContainText(member.name);
  await inspect(page, "division");
  await button(page, "Approve").click();
  await expect(rows(page, "Members")).toContainText(member.name);
  await pilot.reload();
  await expect(scouts(pilot)).toContainText("You are in");

  await button(page, "Delete division").click();
  await confirm(page, "Delete");
  await expectPage(page, "Divisions");
  await expect(scouts(page)).toHaveCount(0);
});

test("one button gives a CEO their powers, and renewing the grant keeps them", async ({
  page,
  demo,
  game,
}) => {
  const ping = page.getByRole("link", { name: "Send a ping" });
  await logIn(page, demo.account("ceo_without_grant"));
  const name = await ownName(page);
  await expect(page.getByRole("alert")).toContainText("Kill log");
  await expect(ping).toBeHidden();
  await inspect(page, "account-waiting-ceo");
  await button(page, "Grant what is missing").click();
  await authorize(page, name);
  await expect(ping).toBeVisible();

  await game.revokeToken(name);
  await button(page, "Check now").click();
  await button(page, "Renew grant").click();
  await authorize(page, name);
  await expect(rows(page, "Your roles").first()).toContainText("From the game");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(ping).toBeVisible();
});
