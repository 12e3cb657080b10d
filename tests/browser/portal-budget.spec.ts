import { readdir } from "node:fs/promises";
import path from "node:path";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures";
import { measureLoad, prepareToMeasure } from "./support/pageLoad";
import { PHONE } from "./support/portal";

// Each request is a Lambda that is probably cold, in an account that may run only 10 at once.
const MOST_REQUESTS = 4;
const MOST_REQUESTS_AT_HOME = 3;
const MOST_FILES = 8;
const MOST_LAYOUT_SHIFT = 0.1;

/** Who opens which address. A word in capitals stands for one of `LOOKUPS`. */
const VISITS = {
  nobody: [
    "/login",
    "/login/code",
    "/register",
    "/reset",
    "/verify#used",
    "/unsubscribe#token",
    "/sso/callback",
    "/eve/callback",
    "/api-reference",
    "/nowhere",
  ],
  member: [
    "/",
    "/account",
    "/account/security",
    "/login/two-factor",
    "/discord/callback",
    "/pings",
    "/ops",
    "/ops/notices",
    "/ops/OP",
    "/divisions",
    "/forum",
    "/forum/search?search=fleet",
    "/forum/subscriptions",
    "/forum/boards/BOARD",
    "/forum/boards/BOARD/new",
    "/forum/threads/THREAD",
    "/services/new",
  ],
  suspended: ["/account"],
  head_fc: [
    "/pings/new",
    "/pings/sent",
    "/pings/sent/PING",
    "/pings/trace",
    "/channels",
    "/ops/new",
    "/ops/OP/edit",
    "/divisions/DIVISION",
    "/roles",
    "/roles/specialties",
  ],
  director: ["/notifications", "/unregistered", "/unregistered?corporation=CORPORATION"],
  standings_manager: ["/blues"],
  service_admin: [
    "/services",
    "/services/SERVICE",
    "/services/SERVICE/settings",
    "/services/SERVICE/review",
    "/services/SERVICE/team",
    "/services/SERVICE/keys",
    "/services/SERVICE/billing",
    "/services/SERVICE/billing?month=2026-01-01",
    "/services/SERVICE/calls",
    "/connect?CONSENT",
  ],
  administrator: [
    "/",
    "/library",
    "/library/COLLECTION",
    "/library/COLLECTION/pages/PAGE",
    "/library/COLLECTION/pages/PAGE/edit",
    "/library/COLLECTION/pages/PAGE/history",
    "/library/COLLECTION/pages/PAGE/history/1",
    "/library/COLLECTION/test",
    "/library/COLLECTION/test/RUN",
    "/services",
    "/services?search=wiki",
    "/staff/reviews",
    "/staff/reviews/SUBMITTED",
    "/staff/service-users?search=example",
    "/staff/operators",
    "/admin/members",
    "/admin/people/ACCOUNT",
    "/admin/login",
    "/admin/login/providers/new",
    "/admin/audit?account=ACCOUNT",
    "/admin/dead-letters",
    "/admin/membership",
    "/admin/health",
    "/admin/forum",
    "/admin/relay",
    "/admin/move-in",
    "/admin/voice",
    "/admin/sms",
    "/admin/collections",
    "/admin/rights",
    "/admin/import",
    "/admin/service-terms",
  ],
};

/** The reads that must wait for a reply, because the address does not give their ids. */
const SECOND_ROUNDS: Record<string, unknown[]> = {
  "/unregistered": [expect.stringMatching(/^\/api\/member-lists\/\d+\/unregistered$/)],
};

/** The pages that are visited for how they show a refusal. */
const REFUSALS: Record<string, unknown> = {
  "/verify#used": expect.arrayContaining(["/api/email-links/inspect"]),
};

async function get(page: Page, route: string) {
  return (await page.request.get(route, { failOnStatusCode: true })).json();
}

async function firstId(page: Page, route: string): Promise<string> {
  return (await get(page, route)).items[0].id;
}

const LOOKUPS: Record<string, (page: Page) => Promise<string>> = {
  ACCOUNT: async (page) => (await get(page, "/api/me")).id,
  OP: async (page) => (await get(page, "/api/home?setup=false")).next_ops[0].id,
  BOARD: async (page) => (await get(page, "/api/forum")).categories[0].boards[0].id,
  THREAD: async (page) => (await get(page, "/api/forum")).categories[0].boards[0].latest.id,
  PING: (page) => firstId(page, "/api/pings"),
  DIVISION: (page) => firstId(page, "/api/divisions"),
  CORPORATION: async (page) => (await get(page, "/api/member-lists")).items[0].corporation.id,
  SERVICE: async (page) => (await get(page, "/api/me/services")).services[0].id,
  SUBMITTED: async (page) => (await get(page, "/api/staff/reviews")).items[0].service,
  async CONSENT(page) {
    const service = await get(page, `/api/services/${await LOOKUPS.SERVICE(page)}`);
    return new URLSearchParams({
      client_id: service.sandbox_client_id,
      redirect_uri: service.sandbox.redirect_uris[0],
      response_type: "code",
      scope: "openid",
      prompt: "consent",
      code_challenge: "c".repeat(43),
      code_challenge_method: "S256",
    }).toString();
  },
  async COLLECTION(page) {
    const { items } = await get(page, "/api/collections");
    return items.find(({ has_test }: { has_test: boolean }) => has_test).id;
  },
  PAGE: async (page) => firstId(page, `/api/collections/${await LOOKUPS.COLLECTION(page)}/pages`),
  // The demo has a runner only where there is Docker, so it has no run to show.
  async RUN(page) {
    const id = crypto.randomUUID();
    const started = { started_by: "Ada", started_at: new Date().toISOString() };
    const build = { file_name: "build.zip", sha256: "0".repeat(64) };
    const json = { id, ...started, ...build, status: { state: "running" }, log: null };
    await page.route(`**/runs/${id}`, (route) => route.fulfill({ json }));
    return id;
  },
};

async function fillIn(page: Page, template: string, known: Map<string, string>): Promise<string> {
  let address = template;
  for (const [word] of template.matchAll(/[A-Z]+/g)) {
    const value = known.get(word) ?? (await LOOKUPS[word](page));
    known.set(word, value);
    address = address.replace(word, value);
  }
  return address;
}

test.use({ viewport: PHONE });

for (const [role, templates] of Object.entries(VISITS) as [keyof typeof VISITS, string[]][]) {
  test(`the pages of ${role} load within their budget`, async ({ page, demo }) => {
    if (role !== "nobody") {
      await page.request.post("/api/sessions", {
        data: demo.account(role),
        failOnStatusCode: true,
      });
    }
    await prepareToMeasure(page);
    const known = new Map<string, string>();

    for (const template of templates) {
      const address = await fillIn(page, template, known);
      const load = await measureLoad(page, address);
      const mostRequests = template === "/" ? MOST_REQUESTS_AT_HOME : MOST_REQUESTS;

      expect.soft(new URL(page.url()).pathname, template).toBe(pathOf(address));
      expect.soft(load.refused, `${template}: refusals`).toEqual(REFUSALS[template] ?? []);
      expect
        .soft(load.requests.length, `${template}: ${load.requests}`)
        .toBeLessThanOrEqual(mostRequests);
      expect
        .soft(load.secondRound, `${template}: second round`)
        .toEqual(SECOND_ROUNDS[template] ?? []);
      expect.soft(load.files.length, `${template}: ${load.files}`).toBeLessThanOrEqual(MOST_FILES);
      expect.soft(load.layoutShift, `${template}: layout shift`).toBeLessThan(MOST_LAYOUT_SHIFT);
    }
  });
}

test("every route of the portal is among those pages", async () => {
  const routes = await portalRoutes();
  // As in the portal, the first route that matches wins.
  const visited = Object.values(VISITS)
    .flat()
    .map((template) => routes.find((route) => patternOf(route).test(pathOf(template))));
  expect(routes).toContain("/account");
  expect(routes.filter((route) => !visited.includes(route))).toEqual([]);
});

async function portalRoutes(): Promise<string[]> {
  const areas = path.resolve(import.meta.dirname, "../../web/src/areas");
  const paths = [];
  for (const file of await readdir(areas, { recursive: true })) {
    if (path.basename(file) !== "routes.ts") continue;
    const { routes }: { routes: { path: string }[] } = await import(path.join(areas, file));
    paths.push(...routes.map((route) => route.path));
  }
  return paths;
}

function patternOf(route: string): RegExp {
  return new RegExp(`^${route.replace(/\/:\w+(\??)/g, "(/[^/]+)$1")}$`);
}

function pathOf(address: string): string {
  return address.replace(/[?#].*/, "");
}
