import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { layerOrder } from "./scripts/layer-order.js";

const TESTS = ["**/*.test.{ts,tsx}", "**/testing/**", "e2e/**"];

/** A folder imports only from those before it. */
const LAYERS = [
  "lib/shared",
  ...within("lib/engine", "rules intake validation spreadsheet"),
  "lib/states",
  ...within("lib/platform", "config log crypto db queue mail"),
  "lib/access",
  ...within("lib/features", "notices people organizations rule-sets uploads reference-tables windows"),
  ...within("lib/features", "results review submissions rule-drafts state-reports reports"),
  ...within("lib/runtime", "http worker backup rotation demo server cli"),
  "components",
  "app",
];

const SERVER_PACKAGES = {
  group: ["node:*", "next", "next/*", "next-auth", "next-auth/*", "react", "@prisma/*", "pg", "pg-*"],
  message: "This code also runs in the browser and in `termgate check`, with no server or database.",
};

function within(parent, names) {
  return names.split(" ").map((name) => `${parent}/${name}`);
}

export default defineConfig(
  globalIgnores([".*/", "**/generated/", "next-env.d.ts", "test-results/", "playwright-report/"]),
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
  {
    files: ["{lib,components,app}/**/*.{ts,tsx}"],
    ignores: TESTS,
    plugins: { termgate: { rules: { "layer-order": layerOrder(LAYERS) } } },
    rules: { "termgate/layer-order": "error" },
  },
  {
    files: ["lib/{shared,engine,states}/**/*.ts"],
    ignores: TESTS,
    rules: { "no-restricted-imports": ["error", { patterns: [SERVER_PACKAGES] }] },
  },
);
