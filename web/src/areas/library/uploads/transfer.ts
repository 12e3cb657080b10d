import { retryWhile } from "@/api/backoff";
import type { Schema } from "@/api/client";
import { ApiError } from "@/api/problem";
import type { HashReport } from "./hashWorker";

interface Watch {
  signal: AbortSignal;
  onProgress: (bytes: number) => void;
}

/** Gives the SHA-256 in hexadecimal. A worker does it, so that the page stays alive. */
export async function hashFile(file: File, watch: Watch): Promise<string> {
  const sha256 = await retryWhile(
    (sha256: string | null) => sha256 === null,
    () => hashInWorker(file, watch),
  );
  if (sha256 === null) throw ApiError.unreachable();
  return sha256;
}

/** Gives null if the worker's script could not be loaded. */
function hashInWorker(file: File, { signal, onProgress }: Watch): Promise<string | null> {
  signal.throwIfAborted();
  const worker = new Worker(new URL("./hashWorker.ts", import.meta.url), { type: "module" });
  return new Promise<string | null>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => resolve(null);
    worker.onmessage = ({ data }: MessageEvent<HashReport>) => {
      if ("read" in data) onProgress(data.read);
      else if ("sha256" in data) resolve(data.sha256);
      else reject(new Error("The file could not be read. Choose it again."));
    };
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}

/** By XMLHttpRequest, because `fetch` does not tell how much it has sent. */
export function putFile(
  file: File,
  { url, headers }: Schema<"StartedUpload">,
  { signal, onProgress }: Watch,
): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open("PUT", url);
    for (const [name, value] of Object.entries(headers)) {
      // The browser sets this one itself, and lets no page do it.
      if (name.toLowerCase() !== "content-length") request.setRequestHeader(name, value);
    }
    request.upload.onprogress = ({ loaded }) => onProgress(loaded);
    request.onloadend = () => {
      if (request.status >= 200 && request.status < 300) resolve();
      else if (request.status === 0)
        reject(new Error("The upload broke off. Check your connection and try again."));
      else reject(new Error("The file did not arrive whole. Choose it again and retry."));
    };
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
}
