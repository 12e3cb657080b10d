import type { components } from "./schema";

type Problem = Pick<components["schemas"]["Problem"], "status" | "code" | "detail" | "field">;

/** The code of a reply that is not one of Muster's problem documents. */
const FROM_GATEWAY = "unknown";

/** A failed request. Its message is fit to show. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  /** The field at fault. An entry of a list, such as `corporations[0]`, counts as the list. */
  readonly field?: string;
  /** The field as the server names it, with its place in any list. */
  readonly path?: string;
  /** Stands on each log line of the request. */
  readonly requestId?: string;

  constructor({ status, code, detail, field }: Problem, requestId?: string) {
    super(detail);
    this.status = status;
    this.code = code;
    this.field = field?.replace(/\[\d+\].*/, "");
    this.path = field ?? undefined;
    this.requestId = requestId;
  }

  static async from(response: Response): Promise<ApiError> {
    // A gateway in front of Muster can answer too, and not with a problem document.
    const problem: Partial<Problem> | null = await response.json().catch(() => null);
    const { headers } = response;
    const requestId = headers.get("x-request-id") ?? headers.get("apigw-requestid") ?? undefined;
    return new ApiError(
      {
        status: response.status,
        code: problem?.code ?? FROM_GATEWAY,
        detail: problem?.detail ?? "The server could not answer. Try again in a moment.",
        field: problem?.field,
      },
      requestId,
    );
  }

  static unreachable(): ApiError {
    const detail = "The server cannot be reached. Check your connection and try again.";
    return new ApiError({ status: 0, code: "unreachable", detail });
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof ApiError && error.code === code;
}

/** For a form with an input for each entry of a list, named as in `questions.0.answer`. */
export function blameEntry(error: unknown): never {
  if (!(error instanceof ApiError)) throw error;
  const { status, code, message: detail, path, requestId } = error;
  throw new ApiError(
    { status, code, detail, field: path?.replace(/\[(\d+)\]/g, ".$1") },
    requestId,
  );
}

/** The gateway answers 429 or 5xx when it or Lambda throttles. Its 504 has waited long enough. */
export function isThrottled(error: unknown): boolean {
  if (!(error instanceof ApiError) || error.code !== FROM_GATEWAY) return false;
  return error.status === 429 || (error.status >= 500 && error.status !== 504);
}

export function isTransient(error: unknown): boolean {
  return error instanceof ApiError && (error.status === 0 || error.status >= 500);
}
