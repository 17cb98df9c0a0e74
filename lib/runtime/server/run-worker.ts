import os from "node:os";
import { databaseUrl } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { startWorker } from "@/lib/runtime/worker/start-worker";
import { log } from "@/lib/platform/log";
import { installViews } from "@/lib/features/reports/views/install-views";
import { runService } from "./run-service";

export function runWorker(): Promise<never> {
  // Node's own crash report would print every property of the error, and some quote students' records.
  process.on("uncaughtException", (error) => {
    log.fatal({ err: error }, "the worker crashed");
    process.exit(1);
  });
  // On a shared host, pages come before validations. Only root may raise a priority, so a lower one stays.
  os.setPriority(Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));
  return runService("worker", async () => {
    // Verdicts matter more than analysts' views, so the worker starts without them if it must.
    await withConnection(databaseUrl(), installViews).catch((error: unknown) =>
      log.error({ err: error }, "could not install the analysts' views"),
    );
    return startWorker();
  });
}
