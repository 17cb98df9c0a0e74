import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { projectRoot } from "@/lib/platform/config/project-root";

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

  get pid(): number {
    return this.child.pid!;
  }

  async stop(): Promise<void> {
    if (this.child.kill("SIGINT")) await once(this.child, "exit");
  }
}
