import { retryWhile } from "@/api/backoff";

// A browser does not tell why a script or a stylesheet failed, so any failure counts as throttling.

const imported = new Map<unknown, unknown>();
let retries = 0;

/**
 * A browser remembers for good that a module has failed, so each retry asks for the file under a
 * new address. That is enough because a page's script imports no other than the entry script.
 */
export async function importWithRetries<Module>(
  importModule: () => Promise<Module>,
): Promise<Module> {
  if (imported.has(importModule)) return imported.get(importModule) as Module;

  let load = importModule;
  const [outcome] = await retryWhile(
    ([{ status }]) => status === "rejected",
    () => {
      const loading = load();
      load = () => import(/* @vite-ignore */ `${fileOf(importModule)}?retry=${++retries}`);
      return Promise.allSettled([loading]);
    },
  );
  if (outcome.status === "rejected") throw outcome.reason;
  imported.set(importModule, outcome.value);
  return outcome.value;
}

/** The build names the file only in the function's source. Safari's error leaves the name out. */
function fileOf(importModule: () => unknown): string | undefined {
  return /\.\/[\w-]+\.js/.exec(String(importModule))?.[0];
}

/** Fetches the stylesheet again if the request that the HTML made for it has failed. */
export async function requireStylesheet(): Promise<void> {
  const styled = getComputedStyle(document.documentElement).getPropertyValue("--muster-styled");
  const link = document.querySelector<HTMLLinkElement>("link[rel=stylesheet]");
  if (styled || !link) return;
  const loaded = await retryWhile(
    (loaded) => !loaded,
    () => addStylesheet(link.href),
  );
  if (!loaded) throw new Error("The stylesheet could not be loaded.");
}

function addStylesheet(href: string): Promise<boolean> {
  return new Promise((resolve) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
    link.onload = () => resolve(true);
    link.onerror = () => resolve(false);
    document.head.append(link);
  });
}
