import { checkAccessSettings } from "./check-settings";
import { syncOrganizations } from "@/lib/features/organizations/sync-organizations";
import { adoptShippedRules } from "@/lib/features/rule-drafts/adopt-shipped-rules";
import { openUpgradedDatabase } from "./open-upgraded-database";
import { log } from "@/lib/platform/log";
import { stopSignal, untilStopped } from "./stop-signal";

export interface Service {
  stop(): Promise<void>;
}

export const STOP_GRACE_MS = 8_000;

/** The life of a web or worker process: open the database, start, report readiness, and stop when asked. */
export async function runService(name: string, start: () => Promise<Service>): Promise<never> {
  const signal = stopSignal();
  checkAccessSettings();
  const database = await openUpgradedDatabase();
  const service = await syncOrganizations()
    .then(adoptShippedRules)
    .then(start)
    .catch(async (error: unknown) => {
      await database.close();
      throw error;
    });
  if (process.connected) process.send?.("ready");
  else if (!signal.aborted) log.info({ service: name, database: await database.embedded?.describe() }, "ready");

  await untilStopped(signal);
  // Whatever is cut short is safe to repeat: an upload resumes, and a job runs again.
  const deadline = new Promise((resolve) => setTimeout(resolve, STOP_GRACE_MS));
  await Promise.race([service.stop(), deadline]);
  await Promise.race([database.close(), deadline]);
  process.exit(0);
}
