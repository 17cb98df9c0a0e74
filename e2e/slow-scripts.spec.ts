import { expect, test, type Page } from "@playwright/test";
import { signIn } from "./support";

/** Shows the page without its scripts, as on a slow connection. Gives a function that lets them in. */
async function openSlowly(page: Page, address: string) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/\/_next\/static\/.*\.js/, (route) => released.then(() => route.continue()));
  await page.goto(address, { waitUntil: "domcontentloaded" });
  return async () => {
    release();
    // Next adds this element once the page is live.
    await expect(page.locator("next-route-announcer")).toBeAttached();
  };
}

test("what is typed before the scripts arrive is kept", async ({ page }) => {
  await signIn(page, "admin@demo.example");
  const loadScripts = await openSlowly(page, "/admin/people/new");
  await page.getByLabel("Name").fill("Early Typist");
  await loadScripts();
  await page.getByRole("button", { name: "Invite" }).click();
  await expect(page.getByText("There is a problem")).toBeVisible();
  await expect(page.getByLabel("Name")).toHaveValue("Early Typist");
});

test("choices that only a script can take wait for it", async ({ page }) => {
  await signIn(page, "college@demo.example");
  await page.goto("/home");
  const upload = await page.locator('a[href$="/upload"]').first().getAttribute("href");
  for (const [address, controls] of [
    [upload!, "main input[type=file], main input[type=checkbox]"],
    ["/check", "main input[type=file]"],
  ]) {
    const loadScripts = await openSlowly(page, address);
    const [all, enabled] = [page.locator(controls), page.locator(controls).and(page.locator(":enabled"))];
    await expect(all.nth(1)).toBeAttached();
    await expect(enabled).toHaveCount(0);
    await loadScripts();
    await expect(enabled).toHaveCount(await all.count());
  }
});
