import createClient from "openapi-fetch";
import { retryWhile } from "./backoff";
import { setClockBy } from "./clock";
import { ApiError, isThrottled } from "./problem";
import type { components, paths } from "./schema";

export type Schema<Name extends keyof components["schemas"]> = components["schemas"][Name];

/** Waits out the gateway's throttling. Every GET does, and a POST that only reads can ask to. */
export function fetchWithRetries(request: Request): Promise<Response> {
  return retryWhile(
    async (response: Response) =>
      !response.ok && isThrottled(await ApiError.from(response.clone())),
    () => fetch(request.clone()),
  );
}

/** The typed client. Whatever is not a success is thrown as an `ApiError`. */
export const api = createClient<paths>({
  // A write is sent once: the gateway answers alike whether or not its function has run.
  fetch: (request) => (request.method === "GET" ? fetchWithRetries(request) : fetch(request)),
});

api.use({
  async onResponse({ response }) {
    setClockBy(response);
    if (!response.ok) throw await ApiError.from(response);
  },
  onError: () => ApiError.unreachable(),
});

/** The body of a reply, which is always there because failures are thrown. */
export async function body<T>(reply: Promise<{ data?: T }>): Promise<T> {
  return (await reply).data as T;
}
