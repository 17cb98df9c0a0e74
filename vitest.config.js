import { defineConfig } from "vitest/config";
import { TEST_KEY } from "./lib/testing/test-key.js";

const exclude = ["node_modules/**", ".*/**", "e2e/**"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    // Tests must never reach a database that the developer's shell happens to name.
    env: {
      DATABASE_URL: "",
      TERMGATE_KEY: TEST_KEY,
      TERMGATE_LOG_LEVEL: process.env.TERMGATE_LOG_LEVEL ?? "silent",
    },
    globalSetup: "lib/testing/generate-client.ts",
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["**/*.test.{ts,tsx}"], exclude: [...exclude, "**/*.db.test.ts"] },
      },
      {
        extends: true,
        test: {
          name: "database",
          include: ["**/*.db.test.ts"],
          exclude,
          globalSetup: "lib/testing/start-database-server.ts",
          setupFiles: "lib/testing/use-fresh-database.ts",
        },
      },
    ],
  },
});
