import fs from "node:fs";
import type pg from "pg";
import { settings } from "@/lib/platform/config/settings";
import { disconnect } from "./client";
import { clusterFolder, startEmbeddedPostgres, type EmbeddedPostgres } from "./embedded/start-postgres";
import { migrate } from "./migrate";
import { verifyKey } from "./verify-key";
import { withConnection } from "./with-connection";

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
    });
  } catch (error) {
    await server.close();
    throw error;
  }
  process.env.DATABASE_URL = server.url;
  return server;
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
