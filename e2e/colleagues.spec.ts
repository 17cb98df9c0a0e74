import { randomUUID } from "node:crypto";
import { expect, test, type Page } from "@playwright/test";
import { Secret, TOTP } from "otpauth";
import { expectUsable, startPortal, termgate } from "./support";
import { closeBrowsers, follow, pageOf, press } from "./support/steps";

const PASSWORD = "three quiet otters";

async function choosePassword(page: Page, link: string) {
  await page.goto(link);
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByLabel("Type it again").fill(PASSWORD);
  await press(page, "Set password");
  await expect(page.getByText("Your password is set.")).toBeVisible();
}

async function enter(page: Page, email: string, code?: string) {
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Sign in");
  if (!code) return;
  await expect(page.getByLabel("Code")).toBeFocused();
  await page.getByLabel("Code").fill(code);
  await press(page, "Sign in");
}

/** Does what a phone would, and gives the code that it used and the recovery codes. */
async function turnOn(page: Page) {
  await press(page, "Set up an authenticator");
  const secret = Secret.fromBase32(await page.getByText(/^[A-Z2-7]{32}$/).innerText());
  await expect(page.getByRole("img", { name: "QR code" })).not.toHaveJSProperty("naturalWidth", 0);
  await expectUsable(page);
  const used = TOTP.generate({ secret });
  await page.getByLabel("Code", { exact: true }).fill(used);
  await press(page, "Turn on");
  const codes = page.getByRole("list", { name: "Recovery codes" }).getByRole("listitem");
  await expect(codes).toHaveCount(10);
  await expectUsable(page);
  return { used, recoveryCodes: await codes.allInnerTexts() };
}

test.afterAll(closeBrowsers);

test("a keyholder's viewer adds an authenticator, gains a right, and is removed", async ({ page, browser }) => {
  test.slow();
  const [email, name] = [`${randomUUID()}@test.example`, "Demo Colleague"];
  const keyholder = await pageOf(browser, "college@demo.example");
  await follow(keyholder, "Colleagues");
  await follow(keyholder, "Invite a colleague");
  await keyholder.getByLabel("Name", { exact: true }).fill(name);
  await keyholder.getByLabel("Email", { exact: true }).fill(email);
  await press(keyholder, "Invite");
  await choosePassword(page, await keyholder.getByText(/^http.*\/invite\//).innerText());
  await enter(page, email);
  await expect(page.getByRole("heading", { name: "Open windows" })).toBeVisible();
  const uploadLinks = page.getByRole("link", { name: /^Upload/ });
  await expect(uploadLinks).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Colleagues" })).toHaveCount(0);

  await keyholder.goto(`/colleagues?q=${email}`);
  await follow(keyholder, name);
  await keyholder.getByLabel("Custom").check();
  await keyholder.getByLabel("Upload", { exact: true }).check();
  await press(keyholder, "Save changes");
  await expect(keyholder.getByText("It holds from their next request.")).toBeVisible();
  await page.reload();
  await expect(uploadLinks.first()).toBeVisible();

  await page.goto("/account", { waitUntil: "networkidle" });
  await page.getByLabel("Your password").fill(PASSWORD);
  const { used, recoveryCodes } = await turnOn(page);
  await page.context().clearCookies();
  await page.goto("/account");
  await enter(page, email, used);
  await expect(page.getByText("That code is wrong, or has been used.")).toBeVisible();
  await expectUsable(page);
  await page.getByLabel("Code").fill(recoveryCodes[0]);
  await press(page, "Sign in");
  await expect(page.getByText("You have 9 recovery codes left.")).toBeVisible();

  const admin = await pageOf(browser, "admin@demo.example");
  await admin.goto(new URL(keyholder.url()).pathname.replace("colleagues", "admin/people"), {
    waitUntil: "networkidle",
  });
  await press(admin, "Reset authenticator");
  await expect(admin.getByText("Their authenticator is reset")).toBeVisible();
  await page.reload();
  await enter(page, email);
  await expect(page.getByRole("button", { name: "Set up an authenticator" })).toBeVisible();

  await press(keyholder, "Remove colleague");
  await expect(keyholder.getByText("They can no longer sign in.")).toBeVisible();
  await page.reload();
  await expect(page).toHaveURL(/sign-in/);
});

test("where the operator requires an authenticator, a sign-in leads through its set-up", async ({ page }) => {
  test.slow();
  const email = "operator@test.example";
  const portal = await startPortal({ env: { TERMGATE_REQUIRE_TOTP: "true" } });
  try {
    await choosePassword(page, (await termgate(["admin", "create", email], portal.env)).stdout.trim());
    await page.goto(`${portal.url}/admin/audit`);
    await enter(page, email);
    await expect(page.getByRole("heading", { name: "Set up an authenticator" })).toBeVisible();
    expect((await page.request.get(`${portal.url}/api/v1/me`)).status()).toBe(401);
    await turnOn(page);
    await follow(page, "Continue");
    await expect(page.getByRole("cell", { name: "Set up an authenticator." })).toBeVisible();

    expect(await termgate(["admin", "reset-authenticator", email], portal.env)).toMatchObject({ status: 0 });
    await page.reload();
    await enter(page, email);
    await expect(page.getByRole("heading", { name: "Set up an authenticator" })).toBeVisible();
  } finally {
    await portal.stop();
  }
});
