import { buildOnce } from "./build-once.js";
import { listFiles } from "./fingerprint.js";
import { runTool } from "./run-tool.js";

const SOURCES = [
  "app",
  "components",
  "lib",
  "public",
  "proxy.ts",
  "instrumentation.ts",
  "next.config.js",
  "package.json",
];

/**
 * Brings the portal's production build up to date.
 * @param {string} root
 * @param {{ onBuild?: () => void, signal?: AbortSignal }} [options]
 * @returns {Promise<void>}
 */
export function buildPortal(root, { onBuild, signal } = {}) {
  const sources = listFiles(root, SOURCES).filter((file) => !/\.test\.tsx?$|\/testing\//.test(file));
  return buildOnce({ root, sources, output: ".next" }, () => {
    onBuild?.();
    const env = { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
    return runTool(root, ["next", "dist/bin/next", "build"], { env, signal });
  });
}
