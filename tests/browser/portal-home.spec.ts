import { expect, test } from "./support/fixtures";
import { inspect } from "./support/inspect";
import { button, expectPage, logIn, rows, section, submitLogin } from "./support/portal";

test("a login leads home, where a pilot sees their answer to the next op", async ({
  page,
  cast,
}) => {
  await page.goto("/login");
  await submitLogin(page, cast.member());
  await expect(section(page, "To do")).toContainText("You're all set.");
  await expect(rows(page, "Unread in the forum").first()).toBeVisible();
  await expect(rows(page, "Your collections").first()).toBeVisible();

  const op = rows(page, "Next ops").first();
  await op.getByRole("link").click();
  await button(page, "Maybe").click();
  await expect(page.getByText("Press your answer again")).toBeVisible();
  await page.getByRole("link", { name: "Home", exact: true }).click();
  await expect(op).toContainText("Maybe");
});

for (const [role, task, address] of [
  ["ceo_without_grant", "Authorise your CEO character", "/account"],
  ["standings_manager", "Blue requests", "/blues"],
  ["director", "Unregistered pilots in", "/unregistered"],
  ["operator", "Services to review", "/staff/reviews"],
] as const) {
  test(`the ${role} account is led to what waits for it`, async ({ page, demo }) => {
    await logIn(page, demo.account(role), "/");
    await section(page, "To do").getByRole("link", { name: task }).click();
    await expect(page).toHaveURL(({ pathname }) => pathname === address);
  });
}

test("a suspended member goes straight to the repair", async ({ page, demo }) => {
  await page.goto("/login");
  await submitLogin(page, demo.account("suspended"));
  await expectPage(page, "Account Manager");
  await expect(page.getByRole("alert")).toContainText("Your access is suspended");
});

test("an administrator sees trouble and the set-up list, and a failure spoils nothing else", async ({
  page,
  demo,
}) => {
  const trouble = {
    tasks: [
      {
        tone: "warning",
        title: "Failed jobs",
        advice: "Background work gave up on 2 messages.",
        href: "/admin/dead-letters",
      },
    ],
    unavailable: ["revalidation", "your pings"],
    latest_pings: null,
  };
  await page.route("/api/home?*", async (route) => {
    const home = await (await route.fetch()).json();
    await route.fulfill({
      json: { ...home, ...trouble },
      headers: { "x-request-id": "id-of-the-check" },
    });
  });
  await logIn(page, demo.account("administrator"), "/");

  const failure = page.getByRole("alert");
  await expect(failure).toContainText("Could not load revalidation and your pings");
  await expect(failure).toContainText("this id: id-of-the-check");
  await expect(rows(page, "To do").filter({ hasText: "gave up on 2 messages" })).toBeVisible();
  await expect(rows(page, "Steps to do").filter({ hasText: "two-factor" })).toBeVisible();
  await page.getByText(/^Done \(/).click();
  await expect(rows(page, "Steps done").first()).toHaveText("Set the alliance");
  await inspect(page, "home");

  await page.unrouteAll();
  await button(failure, "Try again").click();
  await expect(failure).toBeHidden();

  await button(page, "Hide").click();
  const asked = page.waitForRequest("/api/home?*");
  await page.reload();
  expect((await asked).url()).toContain("setup=false");
  await button(page, "Show the set-up list").click();
  await expect(rows(page, "Steps to do").filter({ hasText: "two-factor" })).toBeVisible();
});

test("a form shows the gateway's id when the gateway fails", async ({ page, demo }) => {
  await page.route("/api/sessions", (route) =>
    route.fulfill({ status: 502, headers: { "apigw-requestid": "id-of-the-gateway" } }),
  );
  await page.goto("/login");
  await submitLogin(page, demo.account("member"));
  await expect(page.getByRole("alert")).toContainText("this id: id-of-the-gateway");
});
