import type { Demo } from "./demo";

/** How many functions a new AWS account may run at once. */
export const NEW_ACCOUNT_CONCURRENCY = 10;

interface Concurrency {
  concurrency_limit: number | null;
  /** The most functions that have run at once since the limit was set. */
  peak_concurrency: number;
  throttled_invocations: number;
}

/** The emulator's limit on concurrent functions. */
export class Lambda {
  constructor(private readonly demo: Demo) {}

  async limitConcurrency(limit: number | null) {
    await this.faults({ concurrency_limit: limit, peak_concurrency: 0, throttled_invocations: 0 });
  }

  concurrency(): Promise<Concurrency> {
    return this.faults({});
  }

  private async faults(changes: Partial<Concurrency>): Promise<Concurrency> {
    const query = new URLSearchParams({ set: JSON.stringify(changes) });
    return (await fetch(`${this.demo.emulatorUrl}/_faults?${query}`)).json();
  }
}
