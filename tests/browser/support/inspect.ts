import path from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { DESKTOP, PHONE } from "./portal";

const LOOKS = [
  { device: "phone", viewport: PHONE, colorScheme: "light", axe: true },
  { device: "desktop", viewport: DESKTOP, colorScheme: "light", axe: false },
  { device: "phone", viewport: PHONE, colorScheme: "dark", axe: false },
  { device: "desktop", viewport: DESKTOP, colorScheme: "dark", axe: true },
] as const;

/**
 * Checks what is on screen for overflow in every look, and with axe in each size and each scheme.
 * Set SCREENSHOTS to a folder to get a picture of every look.
 */
export async function inspect(page: Page, name: string) {
  const original = page.viewportSize() ?? DESKTOP;
  await expect(page.getByRole("status", { name: "Loading" })).toHaveCount(0);

  for (const { device, viewport, colorScheme, axe } of LOOKS) {
    const look = `${name}-${device}-${colorScheme}`;
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", colorScheme);
    await page.waitForFunction(() => document.getAnimations().length === 0);

    if (process.env.SCREENSHOTS) {
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({
        path: path.join(process.env.SCREENSHOTS, `${look}.png`),
        fullPage: true,
      });
    }
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(width, `width of ${look}`).toBeLessThanOrEqual(viewport.width);
    if (axe) expect.soft(await seriousFindings(page), `axe on ${look}`).toEqual([]);
  }
  await page.setViewportSize(original);
}

async function seriousFindings(page: Page): Promise<string[]> {
  // The portal has no frames, and this mode spares axe a second page for each run.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
}
