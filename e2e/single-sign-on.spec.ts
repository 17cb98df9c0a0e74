import { expect, test, type Page } from "@playwright/test";
import { OAuth2Server } from "oauth2-mock-server";
import { startMailServer } from "@/lib/platform/mail/testing/start-mail-server";
import { startPortal, termgate, type OwnPortal } from "./support";

const ADMIN = "first-admin@state.example";
const INVITED = "invited@college.example";

const provider = new OAuth2Server();
let mail: Awaited<ReturnType<typeof startMailServer>>;
let portal: OwnPortal;

/** What the provider says of whoever signs in next, in the ID token or only when it is asked. */
let claims = { token: {}, userInfo: {} };

test.describe.configure({ mode: "serial" });

test.beforeAll(async () => {
  await provider.issuer.keys.generate("RS256");
  await provider.start(0, "127.0.0.1");
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  provider.service.on("beforeTokenSigning", ({ payload }) => Object.assign(payload, claims.token));
  provider.service.on("beforeUserinfo", ({ body }) => Object.assign(body, claims.userInfo));
  mail = await startMailServer();
  portal = await startPortal({
    env: {
      ...mail.env,
      TERMGATE_OIDC_ISSUER: provider.issuer.url,
      TERMGATE_OIDC_CLIENT_ID: "termgate",
      TERMGATE_OIDC_CLIENT_SECRET: "test secret",
      TERMGATE_OIDC_NAME: "State ID",
    },
  });
});

test.afterAll(async () => {
  await portal?.stop();
  await mail?.stop();
  await provider.stop();
});

async function signOn(page: Page, token: object, { userInfo = {}, from = `${portal.url}/account` } = {}) {
  claims = { token, userInfo };
  await page.context().clearCookies();
  await page.goto(from);
  await page.getByRole("button", { name: "Continue with State ID" }).click();
}

async function linkMailedTo(email: string, subject: string) {
  const find = () => mail.sentTo(email).find((message) => message.subject?.includes(subject));
  await expect.poll(find).toBeTruthy();
  return /http\S+/.exec(find()!.text!)![0];
}

async function choosePassword(page: Page, link: string, password: string) {
  await page.goto(link);
  await page.getByLabel("New password").fill(password);
  await page.getByLabel("Type it again").fill(password);
  await page.getByRole("button", { name: "Set password" }).click();
  await expect(page.getByText("Your password is set.")).toBeVisible();
}

test("a new install admits nobody, whoever the provider vouches for", async ({ page }) => {
  await signOn(page, { sub: "admin", email: ADMIN, email_verified: true });
  await expect(page.getByText("you have no account here")).toBeVisible();
  expect((await page.request.get(`${portal.url}/api/v1/me`)).status()).toBe(401);
});

test("the first admin is made on the command line, resets a forgotten password by email, and invites someone", async ({
  page,
}) => {
  const made = await termgate(["admin", "create", ADMIN, "--name", "First Admin", "--state", "CA"], portal.env);
  await choosePassword(page, made.stdout.trim(), "soon to be forgotten");

  await page.getByRole("link", { name: "Cannot sign in?" }).click();
  await expect(page.getByRole("heading", { name: "Reset your password" })).toBeVisible();
  await page.getByLabel("Email").fill(ADMIN);
  await page.getByRole("button", { name: "Send me a link" }).click();
  await choosePassword(page, await linkMailedTo(ADMIN, "new Termgate password"), "remembered this time");

  await page.goto(`${portal.url}/admin/people/new`);
  await page.getByLabel("Email").fill(ADMIN);
  await page.getByLabel("Password").fill("remembered this time");
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.getByLabel("Name").fill("Invited Analyst");
  await page.getByLabel("Email").fill(INVITED);
  await page.getByLabel("Works at").selectOption("ca-861");
  await page.getByRole("button", { name: "Invite" }).click();
  await expect(page.getByText(await linkMailedTo(INVITED, "invitation"))).toBeVisible();
});

test("an invited person signs on, from either name of the portal, and lands where they were going", async ({
  page,
}) => {
  await signOn(page, { sub: "analyst", email: INVITED, email_verified: false });
  await expect(page.getByText("did not vouch for your email address")).toBeVisible();

  const unverified = { sub: "analyst", email: INVITED, email_verified: false };
  await signOn(page, { sub: "analyst", email: INVITED }, { userInfo: unverified });
  await expect(page.getByText("did not vouch for your email address")).toBeVisible();

  await signOn(page, { sub: "analyst", email: INVITED.toUpperCase(), email_verified: true });
  await expect(page.getByText("You use single sign-on")).toBeVisible();

  const from = `${portal.url.replace("127.0.0.1", "localhost")}/notices`;
  await signOn(page, { sub: "analyst" }, { userInfo: { sub: "analyst", email: INVITED }, from });
  await expect(page).toHaveURL(`${portal.url}/notices`);
});

test("another identity with the same address is refused, as is a token meant for another site", async ({ page }) => {
  await signOn(page, { sub: "successor", email: INVITED, email_verified: true });
  await expect(page.getByText("belongs to another identity")).toBeVisible();
  await signOn(page, { sub: "analyst", email: INVITED, aud: "another-site" });
  await expect(page.getByText("The sign-in could not be completed.")).toBeVisible();
});
