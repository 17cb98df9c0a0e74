import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { embeddedUrl } from "@/lib/platform/db/embedded/start-postgres";
import { withConnection } from "@/lib/platform/db/with-connection";
import type { OwnPortal, Portal } from "../../support";

function liveProcesses() {
  return execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent, , ...args]) => ({ pid: Number(pid), parent: Number(parent), args }));
}

export function stillRunning(pids: number[]) {
  return liveProcesses().filter(({ pid }) => pids.includes(pid));
}

export function descendants(root: number, all = liveProcesses()): number[] {
  return all.filter(({ parent }) => parent === root).flatMap(({ pid }) => [pid, ...descendants(pid, all)]);
}

export function pidOf(portal: OwnPortal, service: "web" | "worker" | "postgres") {
  if (service === "postgres")
    return parseInt(fs.readFileSync(path.join(portal.dataDir, "postgres/postmaster.pid"), "utf8"));
  const child = liveProcesses().find(
    ({ parent, args }) => parent === portal.process.child.pid && args.includes(service),
  );
  if (!child) throw new Error(`The portal has no ${service} process.`);
  return child.pid;
}

export function databaseUrlOf({ env, dataDir }: Portal) {
  return env.DATABASE_URL ?? embeddedUrl(JSON.parse(fs.readFileSync(path.join(dataDir, "postgres.json"), "utf8")));
}

export function query(portal: Portal, sql: string, values: unknown[] = []) {
  return withConnection(databaseUrlOf(portal), async (connection) => (await connection.query(sql, values)).rows);
}

/** A killed server's children leave by themselves, and some get there first. */
export function killIfRunning(pid: number) {
  try {
    process.kill(pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}
