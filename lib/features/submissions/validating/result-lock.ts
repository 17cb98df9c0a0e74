import type { Transaction } from "@/lib/platform/db/client";

/*
 * The transaction that stores a result holds its lock. PostgreSQL frees the lock as soon as the worker's connection
 * ends, so a running result whose lock is free is dead and not merely slow.
 */
const RESULT_LOCKS = 0x72736c74;

export async function lockResult(tx: Transaction, resultId: number): Promise<void> {
  // The keepalives end the session within half a minute if the worker's whole machine goes silent.
  await tx.$executeRaw`
    SELECT set_config(name, value, true) FROM (VALUES
      ('tcp_keepalives_idle', '10'), ('tcp_keepalives_interval', '5'), ('tcp_keepalives_count', '3'),
      ('statement_timeout', '0'), ('idle_in_transaction_session_timeout', '0'), ('transaction_timeout', '0')
    ) AS settings(name, value) WHERE current_setting(name, true) IS NOT NULL`;
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${RESULT_LOCKS}::int, ${resultId}::int)`;
}

export async function tryLockResult(tx: Transaction, resultId: number): Promise<boolean> {
  const [{ locked }] = await tx.$queryRaw<{ locked: boolean }[]>`
    SELECT pg_try_advisory_xact_lock(${RESULT_LOCKS}::int, ${resultId}::int) AS locked`;
  return locked;
}
