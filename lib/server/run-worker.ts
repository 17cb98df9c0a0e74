import { startWorker } from "@/lib/jobs/start-worker";
import { log } from "@/lib/log";
import { runService } from "./run-service";

export function runWorker(): Promise<never> {
  // Node's own crash report would print every property of the error, and some quote students' records.
  process.on("uncaughtException", (error) => {
    log.fatal({ err: error }, "the worker crashed");
    process.exit(1);
  });
  return runService("worker", startWorker);
}
