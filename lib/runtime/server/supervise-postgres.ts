import { setTimeout as sleep } from "node:timers/promises";
import type { EmbeddedPostgres } from "@/lib/platform/db/embedded/start-postgres";
import { log } from "@/lib/platform/log";
import type { Service } from "./run-service";

const CHECK_EVERY_MS = 500;

/** Keeps the embedded server running. It polls, because an adopted server is not a child of this process. */
export function supervisePostgres(postgres: EmbeddedPostgres): Service {
  let stopping = false;

  async function watch(): Promise<void> {
    while (!stopping) {
      if (!postgres.pid()) {
        log.error({ service: "postgres" }, "a process ended, and will be started again");
        // This fails until the dead server's own children have noticed and left.
        await postgres.revive().catch((error: unknown) => log.warn({ err: error }, "PostgreSQL is not back yet"));
      }
      await sleep(CHECK_EVERY_MS);
    }
  }
  const watching = watch();

  return {
    async stop(): Promise<void> {
      stopping = true;
      await watching;
      await postgres.stop();
    },
  };
}
