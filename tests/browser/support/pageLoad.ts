import type { Page, Request } from "@playwright/test";

/** What one full load of a page has cost. */
export interface PageLoad {
  /** The paths of the requests to the API. */
  requests: string[];
  /** The paths of the HTML, the scripts, the styles and the icon. */
  files: string[];
  /** The reads and scripts that began only after the API's first reply. */
  secondRound: string[];
  /** The paths that the server refused. */
  refused: string[];
  layoutShift: number;
}

interface Recording extends Pick<PageLoad, "secondRound" | "layoutShift"> {
  pending: number;
}

declare global {
  interface Window {
    recording: Recording;
  }
}

/** Has every later load in this page recorded, and made with an empty cache. */
export async function prepareToMeasure(page: Page) {
  const browser = await page.context().newCDPSession(page);
  await browser.send("Network.enable");
  await browser.send("Network.setCacheDisabled", { cacheDisabled: true });
  await page.addInitScript(record);
}

export async function measureLoad(page: Page, address: string): Promise<PageLoad> {
  const made: Request[] = [];
  const note = (request: Request) => made.push(request);
  page.on("request", note);
  await page.goto(address);
  await page.waitForFunction(isComplete);
  const { secondRound, layoutShift } = await page.evaluate(() => window.recording);
  page.off("request", note);

  const pathOf = (request: Request) => new URL(request.url()).pathname;
  const refused = [];
  for (const request of made) if (!(await request.response())?.ok()) refused.push(pathOf(request));
  const paths = made.map(pathOf);
  return {
    requests: paths.filter((path) => path.startsWith("/api/")),
    files: paths.filter((path) => !path.startsWith("/api/")),
    secondRound,
    refused,
    layoutShift,
  };
}

/** Runs in the page. */
function isComplete(): boolean {
  const shown = document.querySelector("h1") && !document.querySelector("[aria-label=Loading]");
  return Boolean(shown) && window.recording.pending === 0;
}

/** Runs in the page, ahead of the portal. It depends on the order of events, and on no clock. */
function record() {
  const recording: Recording = { pending: 0, secondRound: [], layoutShift: 0 };
  window.recording = recording;
  let firstReplyAt = Infinity;

  // Polling is no part of a load, but on a slow machine it would begin before the load has ended.
  Object.assign(window, { setInterval: () => 0 });

  // The page gets its replies one by one and is drawn in between, which gives it every chance to shift.
  const frame = () => new Promise(requestAnimationFrame);
  let turn: Promise<unknown> = Promise.resolve();
  const send = window.fetch;
  window.fetch = (input) => {
    const request = new Request(input);
    if (firstReplyAt < Infinity && request.method === "GET") {
      recording.secondRound.push(new URL(request.url).pathname);
    }
    recording.pending++;
    const arrived = send(request).then(async (reply) => {
      await reply.clone().arrayBuffer();
      return reply;
    });
    const delivered = turn
      .then(() => arrived)
      .finally(() => (firstReplyAt = Math.min(firstReplyAt, performance.now())));
    turn = delivered
      .then(frame)
      .then(frame)
      .then(frame)
      .finally(() => recording.pending--);
    return delivered;
  };

  new PerformanceObserver((files) => {
    for (const { name, startTime } of files.getEntries()) {
      if (name.endsWith(".js") && startTime > firstReplyAt) recording.secondRound.push(name);
    }
  }).observe({ type: "resource" });

  new PerformanceObserver((shifts) => {
    for (const shift of shifts.getEntries()) recording.layoutShift += shift.toJSON().value;
  }).observe({ type: "layout-shift", buffered: true });
}
