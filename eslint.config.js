import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.{ts,tsx}", "**/testing/**", "e2e/**"];

const rooms = (...names) => names.flatMap((name) => [`@/lib/${name}`, `@/lib/${name}/*`]);
const pages = { group: ["@/app/*", "@/components/*"], message: "Pages call lib, never the other way round." };
const upstream = (...names) => ({
  group: rooms(...names),
  message: "Data goes one way: dictionary, intake, validation, submissions, reports.",
});
const server = {
  group: [
    ...["node:*", "next", "next/*", "next-auth", "next-auth/*", "react", "@prisma/*", "pg", "pg-*"],
    ...rooms("db", "config", "log", "crypto", "access", "jobs", "cli"),
  ],
  message: "The engine also runs in the browser and in `termgate check`, with no server or database.",
};
const room = (name, ...patterns) => ({
  files: [`lib/${name}/**`],
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns: [pages, ...patterns] }] },
});

export default defineConfig(
  globalIgnores([".*/", "lib/db/generated/", "next-env.d.ts", "test-results/", "playwright-report/"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", setTimeout: "readonly" } },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  room("*"),
  room("dictionary", server, upstream("submissions", "reports")),
  room("intake", server, upstream("validation", "submissions", "reports")),
  room("validation", server, upstream("submissions", "reports")),
  room("submissions", upstream("reports")),
);
