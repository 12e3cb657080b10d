import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures";
import { button, expectPage, logIn, rows } from "./support/portal";

const THROTTLED = { status: 503, json: { message: "Service Unavailable" } };

/** Answers as the gateway does when Lambda throttles, twice for each address. Counts all tries. */
async function throttleTwice(page: Page, matches: (path: string) => boolean) {
  const tries = new Map<string, number>();
  await page.route(
    ({ pathname }) => matches(pathname),
    (route) => {
      const { pathname } = new URL(route.request().url());
      const earlier = tries.get(pathname) ?? 0;
      tries.set(pathname, earlier + 1);
      return earlier < 2 ? route.fulfill(THROTTLED) : route.continue();
    },
  );
  return tries;
}

const isEntryScript = (path: string) => /^\/assets\/index-.*\.js$/.test(path);

test("a page opens although its reads, its code and the stylesheet are throttled", async ({
  page,
  demo,
}) => {
  await page.request.post("/api/sessions", { data: demo.account("member") });
  const tries = await throttleTwice(
    page,
    (path) => /^\/api\/|\.(js|css)$/.test(path) && !isEntryScript(path),
  );
  await page.goto("/account");

  await expect(rows(page, "Characters").first()).toBeVisible();
  await expect(page.getByRole("banner")).toHaveCSS("position", "sticky");
  // The stylesheet, the account, the page's data and the page's script.
  expect([...tries.values()]).toEqual([3, 3, 3, 3]);

  // The script that did come is the one that a later visit uses.
  await page.getByRole("link", { name: "Security" }).click();
  await expectPage(page, "Security");
  await page.goBack();
  await expectPage(page, "Account Manager");
  expect([...tries].find(([path]) => path.includes("AccountPage"))?.[1]).toBe(3);
});

test("a page whose code never comes says so", async ({ page }) => {
  await page.route(/\/assets\/LoginPage-/, (route) => route.fulfill(THROTTLED));
  await page.goto("/login");
  await expect(page.getByRole("alert")).toContainText("This page could not be loaded");

  await page.unrouteAll();
  await button(page, "Reload").click();
  await expectPage(page, "Log in");
});

test("without its first script, the page asks for a reload", async ({ page }) => {
  await throttleTwice(page, isEntryScript);
  await page.goto("/login");
  await expect(page.getByText("Reload this page to try again.")).toBeVisible();
});

test("a throttled write is sent again only when the person asks", async ({ page, demo }) => {
  await logIn(page, demo.account("member"));
  const tries = await throttleTwice(page, (path) => path === "/api/me/notices");
  await button(page, "Save choices").click();
  await expect(page.getByRole("alert")).toContainText("Try again in a moment.");
  expect(tries.get("/api/me/notices")).toBe(1);
});
