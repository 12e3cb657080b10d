import { createHash, randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures";
import { inspect } from "./support/inspect";
import { button, confirm, expectPage, field, logIn, ownName, rows } from "./support/portal";

test.use({ preset: "company" });

async function follow(page: Page, ...links: string[]) {
  for (const name of links)
    await page.getByRole("main").getByRole("link", { name, exact: true }).click();
}

function chooseFile(page: Page, name: string, mimeType: string, buffer: Buffer) {
  return page.getByRole("dialog").locator("[type=file]").setInputFiles({ name, mimeType, buffer });
}

async function append(page: Page, words: string) {
  const text = page.getByRole("textbox", { name: "Text" });
  await text.press("ControlOrMeta+End");
  await text.pressSequentially(words);
}

test("staff log in by SSO and edit a page, which someone else saves meanwhile", async ({
  page,
  otherPage,
  demo,
}) => {
  await page.goto("/login");
  await button(page, "Staff login").click();
  await page.waitForURL((url) => url.pathname !== "/login");
  await button(page, "Log in").click();
  await expect(page.getByRole("heading", { name: "Welcome" })).toBeVisible();
  await follow(page, "Scale", "Getting started", "Edit");
  await append(page, " Level it first.");
  const picture = await page.getByRole("heading", { level: 1 }).screenshot();
  // The script that makes the checksum is fetched only now, and is tried again if it is throttled.
  let tries = 0;
  await page
    .context()
    .route("/assets/hashWorker-*.js", (route) =>
      ++tries === 1 ? route.fulfill({ status: 503 }) : route.continue(),
    );
  await button(page, "Image").click();
  await chooseFile(page, "level.png", "image/png", picture);
  await field(page, "Description (optional)").fill("The spirit level");
  await confirm(page, "Add the image");
  expect(tries).toBe(2);
  await page.getByRole("textbox", { name: "Text" }).pressSequentially("Like this.");
  await follow(page, "Close");
  await confirm(page, "Stay");

  await logIn(otherPage, demo.account("internal"), new URL(page.url()).pathname);
  await append(otherPage, " Mind the cable.");
  await button(otherPage, "Publish").click();
  await expectPage(otherPage, "Getting started");

  await button(page, "Publish").click();
  await expect(page.getByRole("alert")).toContainText(`${await ownName(otherPage)} has saved`);
  await button(page, "Look at theirs").click();
  await expect(page.getByRole("dialog")).toContainText("Mind the cable.");
  await confirm(page, "Back to mine");
  await inspect(page, "library-editor");
  await button(page, "Save mine over it").click();
  await confirm(page, "Save mine");

  await expectPage(page, "Getting started");
  await expect(page.getByRole("main")).toContainText("Level it first.");
  await expect(page.getByAltText("The spirit level")).not.toHaveJSProperty("naturalWidth", 0);
  await follow(page, "History", "Version 2: Getting started");
  await button(page, "Restore this version").click();
  await confirm(page, "Restore");
  await expect(page.getByRole("link", { name: "Edit" })).toBeVisible();
  await expect(page.getByRole("main")).toContainText("Mind the cable.");
});

test("an external user downloads the uploaded bytes only while they have the right", async ({
  page,
  otherPage: outsider,
  demoPage: admin,
  demo,
}) => {
  // More than one of the pieces in which a file is hashed.
  const bytes = randomBytes(5 * 2 ** 20);
  const sha256 = (content: Buffer) => createHash("sha256").update(content).digest("hex");
  const driver = (page: Page) => rows(page, "Files").filter({ hasText: "driver.bin" });

  await logIn(page, demo.account("internal"), "/library");
  await follow(page, "Printer");
  await button(page, "Upload a file").click();
  await chooseFile(page, "driver.bin", "application/octet-stream", bytes);
  await confirm(page, "Upload");
  await expect(driver(page)).toContainText(sha256(bytes));
  await inspect(page, "library-collection");

  await logIn(outsider, demo.account("external"), new URL(page.url()).pathname);
  await expectPage(outsider, "Collection not found");

  await logIn(admin, demo.account("administrator"), "/admin/rights");
  const name = await ownName(outsider);
  await field(admin, "Search people").fill(name);
  await expect(rows(admin, "People")).toHaveCount(1);
  const right = admin.getByRole("checkbox", { name: `Printer for ${name}` });
  const toggleRight = () =>
    Promise.all([
      admin.waitForResponse((reply) => reply.request().method() === "PUT"),
      right.click(),
    ]);
  await toggleRight();

  await outsider.reload();
  const [download] = await Promise.all([
    outsider.waitForEvent("download"),
    button(driver(outsider), "Download").click(),
  ]);
  expect(download.suggestedFilename()).toBe("driver.bin");
  expect(sha256(await buffer(await download.createReadStream()))).toBe(sha256(bytes));

  await toggleRight();
  await button(driver(outsider), "Download").click();
  await expect(outsider.getByRole("alert")).toContainText("no such collection");
});

test("without a runner, the test page says so and takes no build", async ({ page, demo }) => {
  await logIn(page, demo.account("external"), "/library");
  await follow(page, "Pinpad", "Test your build");
  await expect(page.getByRole("alert")).toContainText("No runner is available");
  await expect(button(page, "Upload a build")).toHaveCount(0);
});
