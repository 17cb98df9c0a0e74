// Runs before `npm start` and `npm test`, so that each works on a fresh clone. It can import no package.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { readIfPresent } from "../bin/build/fingerprint.js";

const root = path.resolve(import.meta.dirname, "..");

/**
 * Whether npm's own record of node_modules holds every package of the lockfile, at its version.
 * @returns {boolean}
 */
function isInstalled() {
  const [wanted, installed] = ["package-lock.json", "node_modules/.package-lock.json"].map(
    (file) => JSON.parse(readIfPresent(path.join(root, file)) ?? "{}").packages ?? {},
  );
  const needsDev = process.argv.includes("--dev");
  return Object.entries(wanted).every(
    ([name, { version, optional, dev, devOptional }]) =>
      name === "" || optional || ((dev || devOptional) && !needsDev) || installed[name]?.version === version,
  );
}

if (!isInstalled()) {
  console.log("Installing packages.");
  const options = ["--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  process.exitCode = spawnSync("npm", ["ci", ...options], { cwd: root, stdio: "inherit" }).status ?? 1;
}
