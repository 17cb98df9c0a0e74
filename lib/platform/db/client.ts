import pg from "pg";
import { log } from "@/lib/platform/log";
import { PrismaClient, type Prisma } from "./generated/client";
import { SerialAdapter } from "./serial-adapter";
import { holdKey } from "./verify-key";

/** What `db().$transaction` hands to its callback. `db()` itself fits too. */
export type Transaction = Prisma.TransactionClient;

const POOL_SIZE = 20;
const WAIT_FOR_CONNECTION_MS = 15_000;

// Next loads this module several times in one process, and all the copies must share one pool.
const shared = globalThis as { termgatePool?: pg.Pool };
let client: PrismaClient | undefined;

/** The database's address. `openDatabase` sets it when the server is the embedded one. */
export function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("No database is open. Start the portal with `termgate serve`.");
  return url;
}

export function pool(): pg.Pool {
  return (shared.termgatePool ??= createPool());
}

export function db(): PrismaClient {
  return (client ??= createPrisma(pool()));
}

export function createPrisma(connections: pg.Pool): PrismaClient {
  return new PrismaClient({
    adapter: new SerialAdapter(connections),
    errorFormat: "minimal",
    transactionOptions: { maxWait: WAIT_FOR_CONNECTION_MS, timeout: 60_000 },
  });
}

export async function disconnect(): Promise<void> {
  const [closingClient, closingPool] = [client, shared.termgatePool];
  client = shared.termgatePool = undefined;
  await closingClient?.$disconnect();
  await closingPool?.end();
}

function createPool(): pg.Pool {
  const created = new pg.Pool({
    connectionString: databaseUrl(),
    application_name: "termgate",
    onConnect: prepareConnection,
    max: Number(process.env.TERMGATE_DB_CONNECTIONS) || POOL_SIZE,
    connectionTimeoutMillis: WAIT_FOR_CONNECTION_MS,
    keepAlive: true,
  });
  created.on("error", (error) => log.warn({ reason: error.message }, "lost an idle database connection"));
  return created;
}

async function prepareConnection(connection: pg.ClientBase): Promise<void> {
  // An unheard error event would end the process. The query that was running rejects with the same error.
  connection.on("error", () => {});
  // Prisma reads and writes timestamps as UTC whatever the server's zone. PgBouncer refuses this as a start-up option.
  await connection.query("set time zone 'UTC'");
  await holdKey(connection);
}
