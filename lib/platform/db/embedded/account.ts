import { spawn, type ChildProcess } from "node:child_process";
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
 * Starts a program that works in `folder`, which `args` is given a name for. The folder is handed over open and named
 * through /proc, which works even when a folder above, such as /root, is closed to the program's account.
 */
export function spawnIn(
  folder: string,
  program: string,
  args: (folder: string) => string[],
  { output, detached }: { output: "pipe" | number; detached?: boolean },
): ChildProcess {
  const opened = fs.openSync(folder, "r");
  try {
    const name = unprivileged && process.platform === "linux" ? "/proc/self/fd/3" : folder;
    return spawn(program, args(name), {
      cwd: "/",
      detached,
      stdio: ["ignore", output, output, opened],
      ...unprivileged,
    });
  } finally {
    fs.closeSync(opened);
  }
}
