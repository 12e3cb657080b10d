import { expect, test } from "./support/fixtures";
import { inspect } from "./support/inspect";
import { button, confirm, expectPage, logIn, rows, section } from "./support/portal";

const WORKER = "send-membership-mail";

test("an administrator finds a dead letter, retries it, and discards another", async ({
  page,
  demoPage,
  demo,
}) => {
  const worker = section(page, WORKER);
  const messages = rows(page, `Messages of ${WORKER}`);
  async function leaveDeadLetter() {
    await demoPage.goto("/demo/game");
    await button(demoPage, "Leave a dead letter").click();
    await expect(demoPage.getByRole("status")).toBeVisible();
  }

  await leaveDeadLetter();
  await logIn(page, demo.account("administrator"), "/admin/health");
  await page.getByRole("link", { name: "See the failed jobs" }).click();
  await expectPage(page, "Failed jobs");
  await button(worker, "Messages").click();
  await expect(messages).toHaveCount(1);
  await inspect(page, "dead-letters");
  await expect(messages).toContainText(/access/i);

  await button(worker, "Retry").click();
  await expect(worker).toContainText("Retried 1 message.");

  await leaveDeadLetter();
  await button(page, "Check again").click();
  await expect(worker.getByText("1 message", { exact: true })).toBeVisible();
  await button(worker, "Discard").click();
  await confirm(page, "Discard");
  await expect(worker).toContainText("Discarded 1 message.");

  await button(page, "Check again").click();
  await expect(page.getByText("All is well")).toBeVisible();
});
