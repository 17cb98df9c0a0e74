import { expect, test } from "@playwright/test";
import { sharedPortal, signIn } from "./support";

test("sign-in and changes work at localhost too, and signing out ends the session on the server", async ({ page }) => {
  const url = sharedPortal().url.replace("127.0.0.1", "localhost");
  await signIn(page, "college@demo.example", { ...sharedPortal(), url });
  await expect(page).toHaveURL(`${url}/home`);
  const post = () =>
    fetch("/api/v1/notices/read", { method: "POST", body: '{"until":"2000-01-01T00:00:00Z"}' }).then(
      ({ status }) => status,
    );
  expect(await page.evaluate(post)).toBe(204);

  const cookies = await page.context().cookies();
  expect(cookies.find(({ name }) => name === "termgate-session")).toMatchObject({ httpOnly: true, sameSite: "Lax" });
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL(`${url}/sign-in`);
  await page.context().addCookies(cookies);
  await page.goto(`${url}/notices`);
  await expect(page).toHaveURL(`${url}/sign-in?next=%2Fnotices`);
});

test("pages and data carry the security headers, and are never cached", async ({ page }) => {
  await signIn(page, "college@demo.example");
  for (const path of ["/home", "/account", "/api/v1/submissions"]) {
    expect((await page.request.get(path)).headers(), path).toMatchObject({
      "cache-control": expect.stringContaining("no-store"),
      "content-security-policy": expect.stringContaining("frame-ancestors 'none'"),
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
    });
  }
});

test("the content security policy lets the portal's own scripts run, and no other", async ({ page }) => {
  const violations: string[] = [];
  page.on(
    "console",
    (message) => message.text().includes("Content Security Policy") && violations.push(message.text()),
  );
  await signIn(page, "college@demo.example");
  const nonces = new Set<string | undefined>();
  const paths = ["/", "/home", "/check", "/dictionary", "/reports", "/account", "/no-such-page"];
  for (const path of paths) {
    const response = await page.goto(path);
    nonces.add(/'nonce-(.+?)'/.exec(response!.headers()["content-security-policy"])?.[1]);
  }
  expect(nonces.size).toBe(paths.length);
  expect(violations).toEqual([]);

  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", `<button onclick="document.title='ran'">Stray</button>`),
  );
  await page.getByRole("button", { name: "Stray" }).click();
  await expect.poll(() => violations.length).toBe(1);
  expect(await page.title()).not.toBe("ran");
});

test("a change that another site sends with the session is refused", async ({ page }) => {
  await signIn(page, "college@demo.example");
  for (const path of ["/account", "/api/v1/notices/read"]) {
    for (const headers of [{ origin: "https://other.example" }, {}] as Record<string, string>[]) {
      expect((await page.request.post(path, { headers })).status(), path).toBe(403);
    }
  }
});

test("a request past a limit is refused, with the limit", async ({ page }) => {
  await signIn(page, "college@demo.example");
  const headers = { origin: sharedPortal().url };
  for (const [path, data, message] of [
    ["/api/v1/uploads", { name: "huge.dat", size: 501 * 2 ** 20 }, "a file can be 500 MB"],
    ["/api/v1/uploads", { name: "x".repeat(2 ** 20), size: 1 }, "larger than 1 MB"],
    ["/api/auth/callback/credentials", { email: "x".repeat(2 ** 14) }, "at most 16 kB"],
  ] as const) {
    const response = await page.request.post(path, { headers, data });
    expect([response.status(), (await response.json()).error.message]).toEqual([413, expect.stringContaining(message)]);
  }
});
