import fs from "node:fs";
import type pg from "pg";
import { settings } from "@/lib/platform/config/settings";
import { disconnect } from "./client";
import { clusterFolder, startEmbeddedPostgres, type EmbeddedPostgres } from "./embedded/start-postgres";
import { migrate } from "./migrate";
import { verifyKey } from "./verify-key";
import { withConnection } from "./with-connection";
import { sealClearValues } from "./seal-clear-values";

/** PgBouncer serves 20 sessions by default and makes the rest wait. A web process and a worker must both fit. */
const POOL_SIZE_BEHIND_POOLER = 9;

export interface DatabaseServer {
  url: string;
  embedded?: EmbeddedPostgres;
  /** Closes this process's connections, and stops the embedded server if this process started it. */
  close(): Promise<void>;
}

/** Finds the server: the one at DATABASE_URL, else the embedded one, which is started unless it is running. */
async function reachDatabaseServer(): Promise<DatabaseServer> {
  const { databaseUrl, dataDir } = settings();
  if (databaseUrl) {
    await withConnection(databaseUrl, async () => {}).catch((error: NodeJS.ErrnoException) => {
      throw new Error(`Cannot connect to the database at DATABASE_URL: ${error.message || error.code}`);
    });
    return { url: databaseUrl, close: disconnect };
  }
  const embedded = await startEmbeddedPostgres(dataDir);
  return {
    url: embedded.url,
    embedded,
    async close(): Promise<void> {
      await disconnect();
      if (!embedded.adopted) await embedded.stop();
    },
  };
}

/** Makes `db()` usable: reaches the server, migrates it and checks the encryption key. */
export async function openDatabase(): Promise<DatabaseServer> {
  const server = await reachDatabaseServer();
  try {
    await withConnection(server.url, async (connection) => {
      await migrate(connection);
      await verifyKey(connection);
      await sealClearValues(connection);
      if (await isBehindPooler(connection)) process.env.TERMGATE_DB_CONNECTIONS ||= String(POOL_SIZE_BEHIND_POOLER);
    });
  } catch (error) {
    await server.close();
    throw error;
  }
  process.env.DATABASE_URL = server.url;
  return server;
}

/** A pooler greets its clients with a process id of its own making. */
async function isBehindPooler(connection: pg.Client): Promise<boolean> {
  const { rows } = await connection.query<{ pid: number }>("select pg_backend_pid() as pid");
  return rows[0].pid !== (connection as pg.Client & { processID: number }).processID;
}

/** For commands that have no use for a new database: a mistyped folder must not get one. */
export function assertDatabaseExists(): void {
  const { databaseUrl, dataDir } = settings();
  if (!databaseUrl && !fs.existsSync(clusterFolder(dataDir))) {
    throw new Error(`There is no database in ${dataDir}. Set TERMGATE_DATA_DIR or DATABASE_URL as for the portal.`);
  }
}

/** For commands that run on the server's host. */
export async function withDatabase<T>(work: () => Promise<T>): Promise<T> {
  const server = await openDatabase();
  try {
    return await work();
  } finally {
    await server.close();
  }
}

/** A connection to the database as it stands, neither migrated nor checked against the key. */
export async function withServerConnection<T>(work: (connection: pg.Client) => Promise<T>): Promise<T> {
  const server = await reachDatabaseServer();
  try {
    return await withConnection(server.url, work);
  } finally {
    await server.close();
  }
}
