import { readFile } from "node:fs/promises";
import { expect, type Browser, type Page } from "@playwright/test";
import { signIn } from "./sign-in";

export interface ChosenFile {
  name: string;
  bytes: Uint8Array;
}

/** A browser of this person's own, which says yes when asked to confirm. */
export async function pageOf(browser: Browser, email: string) {
  const page = await (await browser.newContext()).newPage();
  page.on("dialog", (dialog) => dialog.accept());
  await signIn(page, email);
  return page;
}

/** Playwright closes only the browsers that it opened. Left open, they fill a later failure's report with their pages. */
export async function closeBrowsers({ browser }: { browser: Browser }) {
  await Promise.all(browser.contexts().map((context) => context.close()));
}

export const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();

export const follow = (page: Page, name: string | RegExp) =>
  page.getByRole("link", { name, exact: true }).first().click();

/** Follows a link to a file, and gives its bytes. */
export async function download(page: Page, name: string) {
  const [saved] = await Promise.all([page.waitForEvent("download"), follow(page, name)]);
  return readFile(await saved.path());
}

export async function chooseFiles(page: Page, files: ChosenFile[] | string) {
  const input = page.getByLabel("Choose files");
  await expect(input).toBeEnabled();
  await input.setInputFiles(
    typeof files === "string"
      ? files
      : files.map(({ name, bytes }) => ({ name, buffer: Buffer.from(bytes), mimeType: "application/octet-stream" })),
  );
}

/** Opens the upload page from the window's card on the home page. */
export async function openUpload(page: Page, title: string) {
  await page.goto("/home");
  const card = page.getByRole("region", { name: title, exact: true });
  await card.getByRole("link", { name: /^Upload (files|the rest)/ }).click();
  await expect(page.getByRole("heading", { name: "Upload files" })).toBeVisible();
}

export async function expectVerdict(page: Page, verdict: string) {
  await expect(page.getByRole("heading", { name: verdict, exact: true })).toBeVisible({ timeout: 60_000 });
}

export async function upload(page: Page, windowId: string, files: ChosenFile[], verdict: string) {
  await page.goto(`/windows/${windowId}/upload`);
  await chooseFiles(page, files);
  await press(page, "Send and validate");
  await expectVerdict(page, verdict);
}
