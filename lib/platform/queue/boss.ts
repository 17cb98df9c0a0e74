import PgBoss from "pg-boss";
import { databaseUrl, pool } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { QUEUE_NAMES } from "./queues";

const throughPool: PgBoss.Db = { executeSql: (text, values) => pool().query(text, values) };

/** A failed job stays until an admin retries or dismisses it. pg-boss has no setting for "never". */
const FAILURES_KEPT_SECONDS = 50 * 365 * 86_400;

let installing: { url: string; boss: Promise<PgBoss> } | undefined;

/** pg-boss on the shared pool. It does nothing in the background until it is started. */
export function createBoss(): PgBoss {
  return new PgBoss({ db: throughPool, archiveFailedAfterSeconds: FAILURES_KEPT_SECONDS });
}

/** A client for adding and changing jobs. The first call makes sure that the queues exist. */
export function boss(): Promise<PgBoss> {
  const url = databaseUrl();
  if (installing?.url !== url) {
    installing = { url, boss: installQueues(url).then(createBoss) };
    installing.boss.catch(() => (installing = undefined));
  }
  return installing.boss;
}

// On a connection of its own: the callers may be transactions that hold the whole pool.
function installQueues(url: string): Promise<void> {
  return withConnection(url, async (connection) => {
    await connection.query("SELECT pg_advisory_lock(hashtext('termgate queues'))");
    const installer = new PgBoss({
      db: { executeSql: (text, values) => connection.query(text, values) },
      supervise: false,
      schedule: false,
    });
    await installer.start();
    for (const name of QUEUE_NAMES) await installer.createQueue(name);
    await installer.stop({ graceful: false });
  });
}
