import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const PHONE = { width: 320, height: 640 };

export async function expectAccessible(page: Page) {
  // After a link is followed, Next streams the title, which may come a moment after the page.
  await expect(page).toHaveTitle(/\S/);
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).analyze();
  const found = violations.flatMap(({ id, help, nodes }) => nodes.map(({ target }) => `${id}: ${help} (${target})`));
  expect(found, `accessibility of ${page.url()}`).toEqual([]);
}

/** Accessible, and with nothing but a table to scroll sideways on the narrowest screen that WCAG names. */
export async function expectUsable(page: Page) {
  await expectAccessible(page);
  const desktop = page.viewportSize()!;
  await page.setViewportSize(PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth), `width of ${page.url()}`).toBe(PHONE.width);
  await page.setViewportSize(desktop);
}
