import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { buildOnce } from "./build-once.js";
import { listFiles } from "./fingerprint.js";
import { runTool } from "./run-tool.js";

const SOURCES = [
  "app",
  "components",
  "lib",
  "prisma",
  "public",
  "rules",
  "proxy.ts",
  "instrumentation.ts",
  "next.config.js",
  "package.json",
];

/*
 * Next salts the ids of server actions with this, and would draw it at random for each build. It is no secret: the ids
 * are in the pages' scripts. The values that an action closes over are encrypted with the key that the web process
 * sets under the same name as it starts, which Next prefers to the build's.
 */
const ACTION_ID_SALT = createHash("sha256").update("termgate").digest("base64");

/**
 * @param {string} root
 * @returns {string[]}
 */
function listSources(root) {
  return listFiles(root, SOURCES).filter((file) => !/\.test\.tsx?$|\/testing\/|\/generated\//.test(file));
}

/**
 * The same for the same sources on any host. A browser reloads the page when a host answers with another id.
 * @param {string} root
 * @returns {string}
 */
export function buildId(root) {
  const hash = createHash("sha256");
  for (const file of listSources(root)) hash.update(`${file}\0`).update(fs.readFileSync(path.join(root, file)));
  return hash.digest("hex").slice(0, 20);
}

/**
 * Brings the portal's production build up to date.
 * @param {string} root
 * @param {{ onBuild?: () => void, signal?: AbortSignal }} [options]
 * @returns {Promise<void>}
 */
export function buildPortal(root, { onBuild, signal } = {}) {
  return buildOnce({ root, sources: listSources(root), output: ".next" }, () => {
    onBuild?.();
    const env = {
      NODE_ENV: "production",
      NEXT_TELEMETRY_DISABLED: "1",
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: ACTION_ID_SALT,
    };
    return runTool(root, ["next", "dist/bin/next", "build"], { env, signal });
  });
}
