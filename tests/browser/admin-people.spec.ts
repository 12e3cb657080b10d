import { expect, test } from "./support/fixtures";
import { inspect } from "./support/inspect";
import { button, confirm, expectPage, field, logIn, rows, section } from "./support/portal";

test("a person is added, changed on confirmation, deleted and restored", async ({
  page,
  demo,
  inbox,
}) => {
  const [name, email] = ["Grace Hopper", "grace.hopper@example.net"];
  const [account, changes] = [section(page, "Account"), rows(page, "What will change")];
  await logIn(page, demo.account("administrator"), "/admin/members");
  await button(page, "Add a person").click();
  await field(page, "Name").fill(name);
  await field(page, "Email address").fill(email);
  await button(page, "Add").click();
  await expectPage(page, name);
  expect(await inbox.read(email, /./)).toMatch(/temporary password/i);

  await button(page, "Review changes").click();
  await expect(page.getByText("Nothing would change.")).toBeVisible();
  await inspect(page, "person");
  await field(page, "Location (optional)").fill("Arlington");
  await button(page, "Review changes").click();
  await expect(changes).toHaveText([/Location\s*none → Arlington/]);
  await confirm(page, "Make these changes");
  await expect(account).toContainText("Arlington");

  await button(page, "Delete").click();
  await expect(changes.first()).toContainText(email);
  await confirm(page, "Delete");
  await page.goto("/admin/members?status=deleted");
  await page.getByRole("link", { name, exact: true }).click();
  await button(page, "Restore the account").click();
  await expect(field(page, "Location (optional)")).toHaveValue("Arlington");
});

test("the form that adds a person shows no button that the roles would push down", async ({
  page,
  demo,
}) => {
  // The page asks for the roles ahead. If that fails, the form asks itself, and has to wait.
  let release = () => undefined as unknown;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("/api/admin/account-roles", (route) => released.then(() => route.continue()));
  await page.route("/api/admin/account-roles", (route) => route.abort(), { times: 1 });
  await logIn(page, demo.account("administrator"), "/admin/members");
  await button(page, "Add a person").click();
  await expect(page.getByRole("dialog").getByRole("status", { name: "Loading" })).toBeVisible();
  await expect(button(page, "Add")).toBeHidden();

  release();
  await expect(button(page, "Add")).toBeVisible();
  expect(await field(page, "Operator").isVisible()).toBe(true);
});
