import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { startEmbeddedPostgres } from "@/lib/platform/db/embedded/start-postgres";
import { withConnection } from "@/lib/platform/db/with-connection";

/** A throwaway server. Stopping it removes its files. */
export async function startTemporaryPostgres(): Promise<{ url: string; stop(): Promise<void> }> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-test-"));
  const server = await startEmbeddedPostgres(folder, { durable: false });
  return {
    url: server.url,
    async stop() {
      await server.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Adds a database to the server at `serverUrl`, empty unless `template` names one to copy, and returns its address. */
export async function createDatabase(serverUrl: string, template: string = "template0"): Promise<string> {
  const url = new URL(serverUrl);
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await withConnection(serverUrl, (connection) => connection.query(`create database ${name} template ${template}`));
  url.pathname = name;
  return url.href;
}
