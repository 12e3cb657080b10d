import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";

export interface Credentials {
  email: string;
  password: string;
}

type Role =
  | "administrator"
  | "member"
  | "suspended"
  | "ceo_without_grant"
  | "head_fc"
  | "general_fc"
  | "diplomat"
  | "director"
  | "standings_manager"
  | "operator"
  | "service_admin"
  | "service_operator"
  | "internal"
  | "external";

interface Login extends Credentials {
  role: string;
  phone: string | null;
}

export interface Demo {
  url: string;
  emulatorUrl: string;
  logins: Login[];
  account(role: Role): Credentials;
}

const ROOT = path.resolve(import.meta.dirname, "../../..");
export const MUSTER = process.env.MUSTER_BIN ?? path.join(ROOT, "target/debug/muster");
const PORTAL = process.env.MUSTER_PORTAL ?? path.join(ROOT, "web/dist");

/** Runs a freshly seeded demo for as long as `use` takes. */
export async function withDemo(preset: string, use: (demo: Demo) => Promise<void>) {
  const data = await mkdtemp(path.join(tmpdir(), "muster-browser-"));
  const place = ["--port", "0", "--data", data, "--portal", PORTAL];
  const muster = spawn(MUSTER, ["demo", "--json", "--preset", preset, ...place]);
  const exited = once(muster, "exit");
  let log = "";
  muster.stderr.on("data", (chunk) => (log += chunk));

  try {
    const [line] = await Promise.race([
      once(createInterface(muster.stdout), "line"),
      exited.then(() => Promise.reject(new Error(`The demo did not start:\n${log}`))),
    ]);
    await use({ ...parseReadyLine(line), emulatorUrl: await emulatorUrl(data) });
  } finally {
    muster.kill("SIGTERM");
    await exited.finally(() => rm(data, { recursive: true, force: true }));
  }
}

async function emulatorUrl(data: string): Promise<string> {
  const environment = await readFile(path.join(data, "functions.env"), "utf8");
  const url = environment.match(/^AWS_ENDPOINT_URL="(.+)"$/m)?.[1];
  if (!url) throw new Error("The demo has not written the emulator's address.");
  return url;
}

function parseReadyLine(line: string): Omit<Demo, "emulatorUrl"> {
  const ready: { url: string; accounts: Login[] } = JSON.parse(line);
  return {
    url: ready.url,
    logins: ready.accounts,
    account(role) {
      const found = ready.accounts.find((account) => account.role === role);
      if (!found) throw new Error(`The demo has no ${role}.`);
      return { email: found.email, password: found.password };
    },
  };
}
