import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { projectRoot } from "@/lib/platform/config/project-root";
import { log } from "@/lib/platform/log";
import { STOP_GRACE_MS, type Service } from "./run-service";

export interface SupervisedChild extends Service {
  /** Rejects if the first start fails. A later death is answered with a restart. */
  ready: Promise<void>;
}

const FIRST_RESTART_MS = 250;
const SLOWEST_RESTART_MS = 5_000;

/** Keeps `termgate COMMAND` running as a child process. */
export function superviseChild(command: string, options: string[] = []): SupervisedChild {
  let child: ChildProcess;
  let restart: NodeJS.Timeout | undefined;
  let delay = FIRST_RESTART_MS;
  let hasBeenReady = false;
  let stopping = false;

  const ready = new Promise<void>((resolve, reject) => {
    function start(): void {
      // Detached, so that Ctrl-C reaches only this process, which stops things in order.
      child = fork(path.join(projectRoot(), "bin/termgate.js"), [command, ...options], {
        detached: true,
        stdio: ["ignore", "inherit", "inherit", "ipc"],
      });
      child.once("message", () => {
        hasBeenReady = true;
        delay = FIRST_RESTART_MS;
        resolve();
      });
      child.once("exit", (code, signal) => {
        if (stopping) return;
        if (!hasBeenReady) return reject(new Error(`The ${command} process could not start. Its message is above.`));
        log.error({ service: command, code, signal }, "a process ended, and will be started again");
        restart = setTimeout(start, delay);
        delay = Math.min(delay * 2, SLOWEST_RESTART_MS);
      });
    }
    start();
  });

  async function stop(): Promise<void> {
    stopping = true;
    clearTimeout(restart);
    if (child.exitCode !== null || child.signalCode !== null) return;
    const force = setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS + 1_000);
    child.kill("SIGTERM");
    await once(child, "exit");
    clearTimeout(force);
  }

  return { ready, stop };
}
