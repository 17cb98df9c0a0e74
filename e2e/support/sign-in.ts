import type { Page } from "@playwright/test";
import { readDemoSignIns } from "@/lib/runtime/demo/demo-sign-ins";
import { sharedPortal, type Portal } from "./portal";

export function demoPassword(email: string, portal: Portal = sharedPortal()) {
  const signIn = readDemoSignIns(portal.dataDir).find((candidate) => candidate.email === email);
  if (!signIn) throw new Error(`${email} is not a demo account.`);
  return signIn.password;
}

/** Signs in through the form as a demo account, in place of whoever was signed in. */
export async function signIn(page: Page, email: string, portal: Portal = sharedPortal()) {
  await page.context().clearCookies();
  await page.goto(`${portal.url}/sign-in`);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(demoPassword(email, portal));
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL((url) => url.pathname !== "/sign-in");
}
