/** What Linux counts for a process. On other systems these give undefined. */
import fs from "node:fs";
import { readIfPresent } from "@/bin/build/fingerprint";
import { saySeconds } from "./report";

const TICKS_PER_SECOND = 100;

/** The most memory that it has held since it started. */
export function peakBytes(pid: number): number | undefined {
  const kilobytes = /VmHWM:\s*(\d+)/.exec(readIfPresent(`/proc/${pid}/status`) ?? "")?.[1];
  return kilobytes === undefined ? undefined : 1024 * Number(kilobytes);
}

/** User and system time, with that of its children, running or ended. */
function cpuSeconds(pid: number): number | undefined {
  if (process.platform !== "linux") return undefined;
  let ticks = 0;
  for (const id of fs.readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    const fields = statOf(id);
    const [parent, times] = [fields[1], fields.slice(11, 15)];
    if ([id, parent].includes(String(pid))) for (const time of times) ticks += Number(time);
  }
  return ticks / TICKS_PER_SECOND;
}

/** Gives a function that says how much CPU each group of processes has taken since, or "" where the system does not tell. */
export function watchCpu(groups: Record<string, number[]>): () => string {
  const taken = (pids: number[]): number => pids.reduce((sum, pid) => sum + (cpuSeconds(pid) ?? NaN), 0);
  const before = Object.values(groups).map(taken);
  return () =>
    Object.entries(groups)
      .flatMap(([name, pids], at) =>
        Number.isNaN(before[at]) ? [] : `${name} ${saySeconds(taken(pids) - before[at])}`,
      )
      .join(", ");
}

export function childrenOf(pid: number): number[] {
  const ids = process.platform === "linux" ? fs.readdirSync("/proc").filter((name) => /^\d+$/.test(name)) : [];
  return ids.filter((id) => statOf(id)[1] === String(pid)).map(Number);
}

/** The fields after the command's name, or none if the process has just ended. */
function statOf(id: string): string[] {
  try {
    return fs.readFileSync(`/proc/${id}/stat`, "utf8").split(") ").at(-1)!.split(" ");
  } catch {
    return [];
  }
}
