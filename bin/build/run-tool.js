import { execFile } from "node:child_process";
import path from "node:path";
import { findPackage } from "./workspace.js";

/**
 * Runs a script of an installed package. Its output is shown only when it fails.
 * @param {string} root
 * @param {[name: string, script: string, ...args: string[]]} command
 * @param {{ env?: Record<string, string>, signal?: AbortSignal }} options
 * @returns {Promise<void>}
 */
export function runTool(root, [name, script, ...args], { env, signal }) {
  return new Promise((resolve, reject) => {
    execFile(
      process.execPath,
      [path.join(findPackage(root, name), script), ...args],
      { cwd: root, env: { ...process.env, ...env }, signal, maxBuffer: Infinity },
      (error, stdout, stderr) =>
        error ? reject(new Error(`${name} ${args.join(" ")} failed.\n${stdout}${stderr}`)) : resolve(),
    );
  });
}
