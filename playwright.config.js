import { defineConfig } from "@playwright/test";
import { generateShippedRules } from "./bin/build/shipped-rules.js";
import { findBrowser } from "./e2e/support/find-browser";

await generateShippedRules(import.meta.dirname);

export default defineConfig({
  testDir: "e2e",
  tsconfig: "tsconfig.json",
  globalSetup: "./e2e/support/start-shared-portal.ts",
  // Specs share one portal and its demo colleges.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    // Workers read this file again after the global setup has started the portal.
    baseURL: process.env.E2E_URL,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: await findBrowser() },
  },
});
