import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readIfPresent } from "@/bin/build/fingerprint";
import { spawnIn } from "./account";
import { binariesOf } from "./binaries";

export interface Postmaster {
  pid: number;
  ready: boolean;
}

const POLL_MS = 25;

const SERVER_SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  timezone: "UTC",
  max_connections: "200",
  shared_buffers: "256MB",
  work_mem: "16MB",
  max_wal_size: "2GB",
  random_page_cost: "1.1",
  jit: "off",
  // Failed statements and the details of errors can quote a student's record.
  log_min_error_statement: "panic",
  log_error_verbosity: "terse",
};

/** The server process that is working in `cluster`, if there is one. */
export function findPostmaster(cluster: string): Postmaster | undefined {
  const lines = readIfPresent(path.join(cluster, "postmaster.pid"))?.split("\n") ?? [];
  const pid = Number(lines[0]);
  return pid > 0 && isServerOf(cluster, pid) ? { pid, ready: lines[7]?.trim() === "ready" } : undefined;
}

/** Starts the server and waits until it takes connections, which includes any crash recovery. */
export async function startPostmaster(cluster: string, port: number, durable: boolean): Promise<void> {
  // PostgreSQL would take any process with the dead server's id for a rival. Its shared memory still guards the files.
  if (!findPostmaster(cluster)) fs.rmSync(path.join(cluster, "postmaster.pid"), { force: true });
  const logFile = `${cluster}.log`;
  const output = fs.openSync(logFile, "a", 0o600);
  const serverSettings = { ...SERVER_SETTINGS, port, cluster_name: nameOf(cluster), fsync: durable ? "on" : "off" };
  const server = spawnIn(
    cluster,
    path.join(binariesOf(cluster).folder, "postgres"),
    (inside) => ["-D", inside, ...Object.entries(serverSettings).map(([name, value]) => `--${name}=${value}`)],
    // Detached, so that Ctrl-C reaches it only after its clients have finished.
    { output, detached: true },
  );
  fs.closeSync(output);
  server.unref();

  let failure: string | undefined;
  server.once("error", (error) => (failure = error.message));
  server.once("exit", () => (failure = readIfPresent(logFile)?.trim().split("\n").slice(-3).join("\n") ?? ""));
  while (!findPostmaster(cluster)?.ready) {
    if (failure !== undefined) throw new Error(`The embedded PostgreSQL did not start. See ${logFile}.\n${failure}`);
    await sleep(POLL_MS);
  }
}

/** The program that last started in `cluster`. */
export function programOf(cluster: string): string {
  return readIfPresent(path.join(cluster, "postmaster.opts"))?.split(' "')[0] ?? "";
}

/** Waits out a start or a shutdown that is under way, and says whether a server is then running. */
export async function isServing(cluster: string): Promise<boolean> {
  for (;;) {
    const postmaster = findPostmaster(cluster);
    if (!postmaster || postmaster.ready) return Boolean(postmaster);
    await sleep(POLL_MS);
  }
}

export async function stopPostmaster(cluster: string): Promise<void> {
  const postmaster = findPostmaster(cluster);
  if (!postmaster) return;
  // SIGINT is the fast shutdown: open transactions roll back, and the files are left consistent.
  process.kill(postmaster.pid, "SIGINT");
  while (isServerOf(cluster, postmaster.pid)) await sleep(POLL_MS);
}

/** Stays the same when the folder is moved, and differs in a copy of it. */
function nameOf(cluster: string): string {
  const { dev, ino } = fs.statSync(cluster, { bigint: true });
  return `termgate-${dev}-${ino}`;
}

function isServerOf(cluster: string, pid: number): boolean {
  try {
    if (process.platform !== "linux") return process.kill(pid, 0);
    // This also tells a zombie, a process id that was used again, and the server of the folder that this one is a copy of.
    return fs.readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(`--cluster_name=${nameOf(cluster)}\0`);
  } catch {
    return false;
  }
}
