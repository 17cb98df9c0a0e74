import pg from "pg";
import { createPrisma, pool, type Transaction } from "./client";

/** Prisma takes only a pool, and never gives out its connection. This pool holds the one that we took for it. */
class Handover extends pg.Pool {
  readonly prisma = createPrisma(this);
  connection?: pg.PoolClient;

  /** From here on, Prisma releases the connection. */
  override async connect(): Promise<pg.PoolClient> {
    const { connection } = this;
    if (!connection) throw new Error("No connection was taken for this transaction.");
    this.connection = undefined;
    return connection;
  }
}

/** Kept, because a new Prisma client compiles every query afresh. */
const idle: Handover[] = [];

/** A Prisma transaction together with the connection under it, so that bulk inserts and Prisma commit or fail as one. */
export async function withSharedTransaction<T>(
  timeoutMs: number,
  work: (tx: Transaction, connection: pg.PoolClient) => Promise<T>,
): Promise<T> {
  const connection = await pool().connect();
  const handover = idle.pop() ?? new Handover();
  handover.connection = connection;
  try {
    return await handover.prisma.$transaction((tx) => work(tx, connection), { timeout: timeoutMs });
  } finally {
    handover.connection?.release();
    handover.connection = undefined;
    idle.push(handover);
  }
}
