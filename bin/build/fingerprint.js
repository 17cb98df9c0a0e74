import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/**
 * The files at or under `paths`, relative to `root`, in a stable order.
 * @param {string} root
 * @param {string[]} paths
 * @returns {string[]}
 */
export function listFiles(root, paths) {
  return paths.flatMap((name) => {
    const stats = fs.statSync(path.join(root, name), { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? [name] : [];
    const children = fs.readdirSync(path.join(root, name)).sort();
    return listFiles(
      root,
      children.map((child) => path.join(name, child)),
    );
  });
}

/**
 * Changes whenever one of `files` is written or removed, without reading any of them.
 * @param {string} root
 * @param {string[]} files
 * @returns {string}
 */
export function fingerprint(root, files) {
  const hash = createHash("sha256");
  for (const file of files) {
    const stats = fs.statSync(path.resolve(root, file), { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest("hex").slice(0, 16);
}

/**
 * @param {string} file
 * @returns {string | undefined}
 */
export function readIfPresent(file) {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
  }
}
