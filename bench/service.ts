import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "@/lib/config/project-root";

export function termgateBin(): string {
  return path.join(projectRoot(), "bin/termgate.js");
}

/** A real `termgate web` or `termgate worker` process. */
export class Service {
  private constructor(private readonly child: ChildProcess) {}

  static async start(command: "web" | "worker"): Promise<Service> {
    // With a channel open, it says when it is ready, and stops by itself if the benchmark is killed.
    const child = spawn(process.execPath, [termgateBin(), command], { stdio: ["ignore", 2, 2, "ipc"] });
    const [first] = (await Promise.race([once(child, "message"), once(child, "exit")])) as unknown[];
    if (first !== "ready") throw new Error(`termgate ${command} did not start.`);
    return new Service(child);
  }

  /** The most memory that it has held since it started, as Linux counts it. Undefined on other systems. */
  peakBytes(): number | undefined {
    const status = `/proc/${this.child.pid}/status`;
    return fs.existsSync(status)
      ? 1024 * Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(status, "utf8"))![1])
      : undefined;
  }

  async stop(): Promise<void> {
    if (this.child.kill("SIGINT")) await once(this.child, "exit");
  }
}
