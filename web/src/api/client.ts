import createClient from "openapi-fetch";
import { setClockBy } from "./clock";
import { ApiError } from "./problem";
import type { components, paths } from "./schema";

export type Schema<Name extends keyof components["schemas"]> = components["schemas"][Name];

/** The typed client. Whatever is not a success is thrown as an `ApiError`. */
export const api = createClient<paths>();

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
