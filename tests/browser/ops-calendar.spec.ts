import { expect, test } from "./support/fixtures";
import { inspect } from "./support/inspect";
import {
  button,
  confirm,
  expectFieldError,
  expectPage,
  field,
  logIn,
  reloadUntil,
  rows,
} from "./support/portal";

test("an op is declared, heard of, answered, moved and cancelled", async ({
  page: fc,
  otherPage: pilot,
  demo,
  cast,
}) => {
  const member = cast.member();
  const day = new Date(Date.now() + 5 * 86_400_000).toISOString().slice(0, 10);
  const start = field(fc, "Start, in game time (UTC)");

  await test.step("a member chooses notices, and makes a feed", async () => {
    await logIn(pilot, member, "/ops/notices");
    await field(pilot, "Which ops").selectOption("By division, importance or host");
    await pilot.getByText("Importance", { exact: true }).click();
    await field(pilot, "Critical").check();
    await button(pilot, "Save choices").click();
    await expect(pilot.getByText("Saved.")).toBeVisible();
    await button(pilot, "Make an address").click();
    await expect(button(pilot, "End the feed")).toBeVisible();
    await inspect(pilot, "op-notices");
  });
  const feed = await field(pilot, "Your feed's address").inputValue();

  await test.step("declare", async () => {
    await logIn(fc, demo.account("head_fc"), "/ops");
    await expect(fc.getByText("Timer", { exact: true }).first()).toBeVisible();
    await inspect(fc, "calendar");
    await fc.getByRole("link", { name: "Declare an op" }).click();
    await field(fc, "Title").fill("Hold <b>the gate</b>");
    await field(fc, "Importance").selectOption("Critical");
    await start.fill("2020-01-01T19:00");
    await button(fc, "Declare and announce").click();
    await expectFieldError(start, /That time has passed/);
    await inspect(fc, "op-declare");
    await start.fill(`${day}T19:00`);
    await button(fc, "Declare and announce").click();
    await expectPage(fc, "Hold <b>the gate</b>");
  });

  await test.step("the notice leads to the op, which the member answers", async () => {
    const notice = rows(pilot, "Pings").filter({ hasText: "Hold" });
    await pilot.goto("/pings");
    await reloadUntil(pilot, notice);
    await notice.getByRole("link", { name: "Open the op" }).click();
    await button(pilot, "Coming").click();
    await expect(pilot.getByRole("group", { name: "Coming", exact: true })).toContainText(
      member.name,
    );
    await expect(button(pilot, "Cancel the op")).toBeHidden();
    await inspect(pilot, "op");
    expect(await (await pilot.request.get(feed)).text()).toContain("the gate");
  });

  await test.step("move and cancel", async () => {
    await fc.getByRole("link", { name: "Edit" }).click();
    await expect(start).toHaveValue(`${day}T19:00`);
    await start.fill(`${day}T20:30`);
    await button(fc, "Save and announce").click();
    await button(fc, "Cancel the op").click();
    await confirm(fc, "Cancel the op");

    await pilot.getByRole("main").getByRole("link", { name: "Calendar" }).click();
    await field(pilot, "Show").selectOption("Ops that I may attend");
    await expect(pilot.getByRole("main").getByRole("listitem")).toHaveText([
      /20:30 UTC.*Cancelled/,
    ]);
  });

  await test.step("a member declares nothing, and an ended feed is gone", async () => {
    await pilot.goto("/ops/new");
    await expect(pilot.getByText("Your roles do not let you declare ops.")).toBeVisible();
    await pilot.goto("/ops/notices");
    await button(pilot, "End the feed").click();
    await confirm(pilot, "End the feed");
    expect((await pilot.request.get(feed)).status()).toBe(404);
  });
});

test("a member is told that a post to their webhook has failed", async ({ page, demo }) => {
  await page.route("/api/op-options", async (route) => {
    const options = await (await route.fetch()).json();
    const failed = { has_webhook: true, webhook_failed_at: new Date().toISOString() };
    await route.fulfill({ json: { ...options, ...failed } });
  });
  await logIn(page, demo.account("member"), "/ops/notices");
  await expect(page.getByRole("alert")).toContainText("could not post to your webhook");
});
