import fs from "node:fs";
import path from "node:path";

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. Everyone else runs it as themselves. */
export const unprivileged = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

export function handOver(file: string): void {
  if (unprivileged) fs.chownSync(file, unprivileged.uid, unprivileged.gid);
}

export function canReach(folder: string): boolean {
  if (!unprivileged) return true;
  const parent = path.dirname(folder);
  const anyoneMayEnter = (fs.statSync(folder).mode & 0o001) !== 0;
  return anyoneMayEnter && (parent === folder || canReach(parent));
}

/**
 * How a program that was started inside `folder` can name it. Going through /proc works even when a folder above,
 * such as /root, is closed to the program's account.
 */
export function pathFromInside(folder: string): string {
  return unprivileged && process.platform === "linux" ? "/proc/self/cwd" : folder;
}
