import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { api, body } from "./client";

const baseUrl = "https://muster.invalid";
const gateway = (status: number) => Response.json({ message: "Service Unavailable" }, { status });
const problem = (status: number, code: string) => Response.json({ status, code }, { status });

/** Answers with each of these in turn, and with the last one from then on. Gives the times. */
function serve(...replies: Response[]): number[] {
  const times: number[] = [];
  vi.stubGlobal("fetch", async () => {
    times.push(Date.now());
    return replies[Math.min(times.length, replies.length) - 1]?.clone();
  });
  return times;
}

beforeEach(() => {
  // Pauses take no real time, and move the clock instead.
  vi.useFakeTimers({ toFake: ["Date"] });
  vi.stubGlobal("setTimeout", (wake: () => void, pause: number) => {
    vi.setSystemTime(Date.now() + pause);
    wake();
  });
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("a read waits out the gateway's throttling", async () => {
  const times = serve(gateway(429), gateway(503), gateway(500), Response.json({ name: "Ada" }));
  expect(await body(api.GET("/api/me", { baseUrl }))).toEqual({ name: "Ada" });
  expect(times).toHaveLength(4);
});

test("it pauses longer each time, and gives up in the end", async () => {
  const times = serve(gateway(503));
  await expect(api.GET("/api/me", { baseUrl })).rejects.toMatchObject({ status: 503 });
  const pauses = times.slice(1).map((time, index) => time - (times[index] ?? 0));
  expect(pauses).toHaveLength(5);
  for (const [retry, pause] of pauses.entries()) {
    expect(pause).toBeGreaterThanOrEqual(125 * 2 ** retry);
    expect(pause).toBeLessThanOrEqual(375 * 2 ** retry);
  }
});

test.each([
  ["Muster's own limit", problem(429, "too_often")],
  ["Muster's own failure", problem(503, "unavailable")],
  ["the gateway's timeout", gateway(504)],
])("%s is not throttling", async (_, reply) => {
  const times = serve(reply);
  await expect(api.GET("/api/me", { baseUrl })).rejects.toMatchObject({ status: reply.status });
  expect(times).toHaveLength(1);
});

test("a write is sent once", async () => {
  const times = serve(gateway(503));
  await expect(api.POST("/api/me/recheck", { baseUrl })).rejects.toMatchObject({ status: 503 });
  expect(times).toHaveLength(1);
});
