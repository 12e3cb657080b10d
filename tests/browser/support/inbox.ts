import { expect, type Page } from "@playwright/test";

/** The demo's inbox page. */
export class Inbox {
  constructor(private readonly page: Page) {}

  /** Waits for a mail, and gives its text. */
  async read(to: string, subject: RegExp): Promise<string> {
    const mail = this.page
      .getByRole("article")
      .filter({ has: this.page.getByRole("heading", { name: subject }) })
      .first();
    await expect(async () => {
      await this.page.goto(`/demo/inbox?${new URLSearchParams({ search: to })}`);
      expect(await mail.count(), `a mail to ${to} about ${subject}`).toBe(1);
    }).toPass({ timeout: 30_000, intervals: [250] });
    return mail.innerText();
  }

  async verification(to: string): Promise<{ code: string; link: string }> {
    const text = await this.read(to, /Confirm your email address/);
    const [code, link] = [/^\d{8}$/m, /^http\S+$/m].map((pattern) => text.match(pattern)?.[0]);
    if (!code || !link) throw new Error(`This mail lacks a code or a link:\n${text}`);
    return { code, link };
  }
}
