import type pg from "pg";
import { db, pool, type Transaction } from "../client";

/** A Prisma transaction together with the connection under it, so that COPY and Prisma commit or fail as one. */
export async function withCopyTransaction<T>(
  timeoutMs: number,
  work: (tx: Transaction, connection: pg.PoolClient) => Promise<T>,
): Promise<T> {
  // Prisma does not give out its connection, but the pool announces each one that it lends.
  const lent = new Map<number, pg.PoolClient>();
  const note = (connection: pg.PoolClient): void => {
    lent.set((connection as pg.PoolClient & { processID: number }).processID, connection);
  };
  const lender = pool().on("acquire", note);
  try {
    return await db().$transaction(
      async (tx) => {
        const [{ pid }] = await tx.$queryRaw<{ pid: number }[]>`SELECT pg_backend_pid() AS pid`;
        const connection = lent.get(pid);
        if (!connection) throw new Error("A worker needs a direct connection to PostgreSQL, with no pooler between.");
        return work(tx, connection);
      },
      { timeout: timeoutMs },
    );
  } finally {
    lender.off("acquire", note);
  }
}
