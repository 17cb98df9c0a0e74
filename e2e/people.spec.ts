import { randomUUID } from "node:crypto";
import { expect, test, type Browser, type Page } from "@playwright/test";
import { expectAccessible, sharedPortal, signIn } from "./support";
import { closeBrowsers } from "./support/steps";

const PASSWORD = "three quiet otters";
const MARKUP_NAME = '<img src=x> "Demo" =1+1';

async function enter(page: Page, email: string, password: string) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

/** The admin invites a member of 861's staff, who chooses a password in a browser of their own. */
async function inviteStaff(admin: Page, browser: Browser) {
  const email = `${randomUUID()}@test.example`;
  await signIn(admin, "admin@demo.example");
  await admin.goto("/admin/people/new", { waitUntil: "networkidle" });
  await admin.getByLabel("Name").fill(MARKUP_NAME);
  await admin.getByLabel("Email").fill(email);
  await admin.getByRole("button", { name: "Invite" }).click();
  await expect(admin.getByRole("button", { name: "Choose where they work." })).toBeVisible();
  await admin.getByLabel("Works at").selectOption("ca-861");
  await admin.getByRole("button", { name: "Invite" }).click();
  const link = await admin.getByText(/^http.*\/invite\//).innerText();

  const page = await (await browser.newContext({ baseURL: sharedPortal().url })).newPage();
  await page.goto(link);
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByLabel("Type it again").fill(PASSWORD);
  await page.getByRole("button", { name: "Set password" }).click();
  await expect(page.getByText("Your password is set.")).toBeVisible();
  return { page, email, link };
}

test.afterAll(closeBrowsers);

test("a person is invited, makes a token, changes role, and is disabled", async ({ page: admin, browser, request }) => {
  const { page, email, link } = await inviteStaff(admin, browser);
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "This link no longer works" })).toBeVisible();

  await page.goto("/account");
  await enter(page, email, "not the password");
  await expect(page.getByRole("alert").filter({ hasText: "The email or the password is not right." })).toBeFocused();
  await expectAccessible(page);
  await enter(page, email, PASSWORD);
  await expect(page.getByRole("heading", { name: "Your account" })).toBeVisible();

  await page.getByLabel("Token name").fill("Nightly");
  await page.getByRole("button", { name: "Create token" }).click();
  const headers = { authorization: `Bearer ${await page.getByText(/^tg_\w+$/).innerText()}` };
  await expectAccessible(page);
  expect(await (await request.get("/api/v1/me", { headers })).json()).toMatchObject({ email, role: "staff" });
  expect((await page.goto("/review"))?.status()).toBe(404);

  await admin.goto(`/admin/people?q=${email}`);
  await expectAccessible(admin);
  await admin.getByRole("link", { name: MARKUP_NAME }).click();
  await admin.getByLabel("State reviewer").check();
  await admin.getByRole("button", { name: "Save changes" }).click();
  await expect(admin.getByText("It holds from their next request.")).toBeVisible();
  await expectAccessible(admin);
  expect((await page.goto("/review"))?.status()).toBe(200);

  admin.once("dialog", (dialog) => dialog.accept());
  await admin.getByRole("button", { name: "Disable account" }).click();
  await expect(admin.getByText("The account is disabled.")).toBeVisible();
  await page.reload();
  await expect(page).toHaveURL(/sign-in/);
  expect((await request.get("/api/v1/me", { headers })).status()).toBe(401);

  await admin.getByRole("link", { name: "See in the audit log" }).click();
  for (const words of [
    `Invited ${MARKUP_NAME}`,
    "the password was wrong",
    "Signed in with a password",
    "“Nightly”",
    "Disabled the account",
  ]) {
    await expect(admin.getByRole("cell", { name: words })).toBeVisible();
  }
  await expectAccessible(admin);
});

test("ten wrong passwords stop even the right one", async ({ page: admin, browser }) => {
  const { page, email } = await inviteStaff(admin, browser);
  const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
  for (let attempt = 0; attempt < 10; attempt++) {
    await page.request.post("/api/auth/callback/credentials", {
      form: { csrfToken, email, password: "wrong", json: "true" },
    });
  }
  await enter(page, email, PASSWORD);
  await expect(page.getByText("There have been too many attempts.")).toBeVisible();
});

test("an admin renames a college and sees who works there", async ({ page }) => {
  await signIn(page, "admin@demo.example");
  await page.goto("/admin/organizations?q=862");
  await expectAccessible(page);
  await page.getByRole("rowheader").getByRole("link").click();
  await expect(page.getByText("other-college@demo.example")).toBeVisible();
  const name = await page.getByLabel("Name").inputValue();
  for (const next of [`${name} (renamed)`, name]) {
    await page.getByLabel("Name").fill(next);
    await page.getByRole("button", { name: "Save changes" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(next);
  }
  await expectAccessible(page);
});
