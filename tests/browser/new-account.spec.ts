import { expect, test as base } from "./support/fixtures";
import { CORPORATION_OUTSIDE } from "./support/game";
import { Lambda, NEW_ACCOUNT_CONCURRENCY } from "./support/lambda";
import {
  button,
  expectPage,
  field,
  logIn,
  proveCharacter,
  section,
  submitCode,
  submitDetails,
  submitLogin,
} from "./support/portal";

const NUMBER = "+13125550177";

/** The demo is shared with other files, so the limit holds only while one of these tests runs. */
const test = base.extend<{ lambda: Lambda }>({
  async lambda({ demo }, use) {
    const lambda = new Lambda(demo);
    await lambda.limitConcurrency(NEW_ACCOUNT_CONCURRENCY);
    await use(lambda);
    await lambda.limitConcurrency(null);
  },
});

test("on a new AWS account, a pilot registers, gets a ping by SMS, leaves and loses access", async ({
  page,
  otherPage: fc,
  demo,
  cast,
  game,
  inbox,
  lambda,
}) => {
  const pilot = cast.newcomer();

  await test.step("register and verify the email address", async () => {
    await proveCharacter(page, pilot.name);
    await field(page, "Text me pings (batspam)").check();
    await field(page, "Phone number (optional)").fill(NUMBER);
    await submitDetails(page, pilot);
    await submitCode(page, (await inbox.verification(pilot.email)).code);
    await submitLogin(page, pilot);
    await expectPage(page, "Home");
  });

  await test.step("verify the phone number", async () => {
    await page.getByRole("navigation").getByRole("link", { name: "Account Manager" }).click();
    const [code] = (await inbox.text(NUMBER)).split(" ");
    await field(page, "Code from the text").fill(code);
    await button(page, "Verify number").click();
    await expect(section(page, "Phone")).toContainText("Verified");
  });

  // Each recipient's copy varies in its words, but never in a system's name.
  async function ping(system: string) {
    await fc.getByRole("link", { name: "Send a ping" }).click();
    await field(fc, "Message").fill(`Form up in ${system} now.`);
    await button(fc, "Send to Everyone").click();
    await expect(fc.getByRole("status").filter({ hasText: "Done" })).toBeVisible();
  }

  await test.step("get a ping by SMS", async () => {
    await logIn(fc, demo.account("general_fc"));
    await ping("4-HWWF");
    expect(await inbox.text(NUMBER)).toContain("4-HWWF");
  });

  await test.step("leave the alliance and lose access", async () => {
    await game.move(pilot.name, CORPORATION_OUTSIDE);
    await game.runCheck();
    const reason = `${pilot.name} is not in the alliance.`;
    expect(await inbox.read(pilot.email, /is suspended/)).toContain(reason);
    await page.reload();
    await expect(page.getByRole("alert").filter({ hasText: "suspended" })).toContainText(reason);
    expect((await page.request.get("/api/me/pings")).status()).toBe(403);

    await ping("1DQ1-A");
    expect(await inbox.text(NUMBER)).toContain("4-HWWF");
  });

  const { peak_concurrency } = await lambda.concurrency();
  expect(peak_concurrency).toBeGreaterThan(1);
  expect(peak_concurrency).toBeLessThanOrEqual(NEW_ACCOUNT_CONCURRENCY);
});

test("on a new AWS account, the gateway refuses a burst of requests", async ({ demo, lambda }) => {
  // Building this document takes far longer than sending a burst, so the requests overlap.
  const slowRequest = () => fetch(`${demo.url}/api/openapi.json`);
  const answers = new Set<string>();
  await expect(async () => {
    const burst = Array.from({ length: 4 * NEW_ACCOUNT_CONCURRENCY }, slowRequest);
    for (const reply of await Promise.all(burst)) {
      const body = await reply.text();
      answers.add(reply.ok ? "the document" : `${reply.status} ${JSON.parse(body).message}`);
    }
    expect(answers).toEqual(
      new Set(["the document", "429 Too Many Requests", "503 Service Unavailable"]),
    );
  }).toPass();

  const { peak_concurrency, throttled_invocations } = await lambda.concurrency();
  expect(peak_concurrency).toBe(NEW_ACCOUNT_CONCURRENCY);
  expect(throttled_invocations).toBeGreaterThanOrEqual(2);
});
