import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fingerprint, listFiles } from "./fingerprint.js";

export const packageRoot = path.resolve(import.meta.dirname, "../..");

/**
 * The folder to build and run in. A writable checkout is its own workspace. An installed package is copied to the
 * user's cache folder, because it may be read-only and Next does not build an app that lies inside node_modules.
 * @returns {string}
 */
export function prepareWorkspace() {
  if (!packageRoot.split(path.sep).includes("node_modules") && isWritable(packageRoot)) return packageRoot;

  const { version, files, dependencies } = JSON.parse(fs.readFileSync(path.join(packageRoot, "package.json"), "utf8"));
  const sources = listFiles(packageRoot, ["package.json", ...files.filter((name) => !name.startsWith("!"))]);
  const id = fingerprint(
    packageRoot,
    sources.map((file) => path.join(packageRoot, file)),
  );
  const workspace = path.join(cacheFolder(), "termgate", `${version}-${id}`);
  if (fs.existsSync(workspace)) return workspace;

  fs.mkdirSync(path.dirname(workspace), { recursive: true });
  const draft = fs.mkdtempSync(`${workspace}-`);
  for (const file of sources) fs.cpSync(path.join(packageRoot, file), path.join(draft, file));
  for (const name of Object.keys(dependencies)) {
    const link = path.join(draft, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(findPackage(packageRoot, name), link, "junction");
  }
  try {
    fs.renameSync(draft, workspace);
  } catch (error) {
    fs.rmSync(draft, { recursive: true });
    // Another process may have made the same copy first.
    if (!fs.existsSync(workspace)) throw error;
  }
  return workspace;
}

/**
 * The real folder of the package that an import of `name` in `folder` would load.
 * @param {string} folder
 * @param {string} name
 * @returns {string}
 */
export function findPackage(folder, name) {
  const candidate = path.join(folder, "node_modules", name);
  if (fs.existsSync(candidate)) return fs.realpathSync(candidate);
  if (folder === path.dirname(folder)) throw new Error(`The package ${name} is not installed. Run npm ci.`);
  return findPackage(path.dirname(folder), name);
}

/**
 * The folder that holds the workspace's packages, unless they lie inside the workspace.
 * @param {string} workspace
 * @returns {string | undefined}
 */
export function outsidePackages(workspace) {
  const next = findPackage(workspace, "next");
  if (!path.relative(workspace, next).startsWith("..")) return undefined;
  return /^.*?\/node_modules(?=\/)/.exec(next)?.[0] ?? path.dirname(next);
}

/**
 * The user's cache folder, or for an account with no home, a private folder among the temporary files.
 * @returns {string}
 */
function cacheFolder() {
  const usual = process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache");
  if (isWritable(fs.existsSync(usual) ? usual : path.dirname(usual))) return usual;

  const temporary = path.join(os.tmpdir(), `termgate-cache-${process.getuid()}`);
  fs.mkdirSync(temporary, { recursive: true, mode: 0o700 });
  if (fs.lstatSync(temporary).uid !== process.getuid()) {
    throw new Error(`${temporary} belongs to another user. Set XDG_CACHE_HOME to a folder of your own.`);
  }
  return temporary;
}

/**
 * @param {string} folder
 * @returns {boolean}
 */
function isWritable(folder) {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
