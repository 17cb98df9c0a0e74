import { expect, test } from "@playwright/test";

test("the health check answers without a sign-in", async ({ page }) => {
  const response = await page.goto("/api/health");
  expect(response?.status()).toBe(200);
  expect(await response?.json()).toEqual({ status: "ready" });
});
