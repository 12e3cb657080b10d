import { expect, test } from "./support/fixtures";
import { ALLIANCE, CORPORATION_OUTSIDE } from "./support/game";
import { inspect } from "./support/inspect";
import {
  button,
  expectPage,
  confirm,
  expectFieldError,
  field,
  logIn,
  rows,
} from "./support/portal";

test("settings show errors beside the field, and ask before changing who belongs", async ({
  page,
  demo,
}) => {
  const [grace, corporations] = [
    field(page, "Grace period (hours)"),
    field(page, "Extra corporations"),
  ];
  const save = button(page, "Save settings");
  await logIn(page, demo.account("administrator"), "/admin/membership");
  await expect(field(page, "Alliance")).toHaveValue(ALLIANCE);

  await grace.fill("999");
  await save.click();
  await expectFieldError(grace, /Enter a number from 0 to 168/);
  await grace.fill("0");

  await corporations.fill("No Such Corporation");
  await save.click();
  await confirm(page, "Change who belongs");
  await expectFieldError(corporations, /no corporation named "No Such Corporation"/);
  await expect(corporations).toHaveValue("No Such Corporation");
  await inspect(page, "membership-error");

  for (const names of [CORPORATION_OUTSIDE, ""]) {
    await corporations.fill(names);
    await save.click();
    await confirm(page, "Change who belongs");
    await expect(page.getByText("Saved.")).toBeVisible();
    await page.reload();
    await expect(corporations).toHaveValue(names);
  }
});

test("an administrator is prompted while no alliance is set", async ({ page, demo }) => {
  // The demo starts with an alliance, and the API refuses to unset it.
  await page.route("/api/me", async (route) => {
    const me = await (await route.fetch()).json();
    await route.fulfill({ json: { ...me, needs_alliance: true } });
  });
  await logIn(page, demo.account("administrator"));
  await page.getByRole("link", { name: "Set the alliance" }).click();
  await expectPage(page, "Membership");
});

test("the health page lists the EVE tokens that go unanswered", async ({ page, demo }) => {
  // It takes three checks in a row for a token to get there, which the journeys cover.
  const token = { character_id: 1, name: "Ada Quill", account: crypto.randomUUID(), rounds: 4 };
  const characters = [{ ...token, since: new Date().toISOString(), cause: "SSO answered 400" }];
  await page.route(/\/api\/admin\/(overview|health)$/, async (route) => {
    const json = await (await route.fetch()).json();
    (json.health ?? json).unanswered_tokens = { count: 1, characters };
    await route.fulfill({ json });
  });
  await logIn(page, demo.account("administrator"), "/admin/health");
  await expect(rows(page, "Unanswered EVE tokens")).toHaveText([
    /Ada Quill.*SSO answered 400.*4 checks/,
  ]);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("held removals wait for an administrator", async ({ page, demo, cast, game, inbox }) => {
  const members = [cast.member(), cast.member(), cast.member()];
  await logIn(page, demo.account("administrator"), "/admin/membership");
  await field(page, "Hold removals above (%)").fill("1");
  await button(page, "Save settings").click();
  await expect(page.getByText("Saved.")).toBeVisible();
  await page.getByRole("link", { name: "Health" }).click();

  for (const { name } of members) await game.revokeToken(name);
  await game.runCheck();
  await expect(rows(page, "Held removals")).toHaveCount(3);
  await inspect(page, "health-held");
  await field(page, "Search held removals").fill(members[0].name);
  await expect(rows(page, "Held removals")).toHaveCount(1);

  await button(page, "Check again").click();
  await expect(page.getByText("Starts within a minute.")).toBeVisible();
  await button(page, "Remove access").click();
  await confirm(page, "Remove access");
  await game.runCheck();
  for (const { email } of members) await inbox.read(email, /is suspended/);
  await expect(button(page, "Remove access")).toBeHidden();
});
