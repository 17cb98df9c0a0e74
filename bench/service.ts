import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

/** A checkout that is measured: this one, or an earlier release beside it. */
export interface Release {
  root: string;
  isEarlier: boolean;
}

export function termgateBin({ root }: Release): string {
  return path.join(root, "bin/termgate.js");
}

/** A real `termgate web` or `termgate worker` process. */
export class Service {
  readonly ready: Promise<Service>;
  private readonly child: ChildProcess;

  constructor(release: Release, command: "web" | "worker") {
    // With a channel open, it says when it is ready, and stops by itself if the benchmark is killed.
    const child = spawn(process.execPath, [termgateBin(release), command], {
      cwd: release.root,
      stdio: ["ignore", 2, 2, "ipc"],
    });
    this.child = child;
    this.ready = Promise.race([once(child, "message"), once(child, "exit")]).then(([first]: unknown[]) => {
      if (first !== "ready") throw new Error(`termgate ${command} did not start.`);
      return this;
    });
    this.ready.catch(() => {});
  }

  get pid(): number {
    return this.child.pid!;
  }

  get isRunning(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  async stop(signal: NodeJS.Signals = "SIGINT"): Promise<void> {
    if (this.isRunning && this.child.kill(signal)) await once(this.child, "exit");
  }
}
