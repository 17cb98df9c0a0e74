import type { TestProject } from "vitest/node";
import { sealOldResults } from "@/lib/features/results/storing/seal-old-results";
import { migrate } from "@/lib/platform/db/migrate";
import { withConnection } from "@/lib/platform/db/with-connection";
import { createDatabase, startTemporaryPostgres } from "./temporary-postgres";

declare module "vitest" {
  interface ProvidedContext {
    postgres: { url: string; migratedTemplate: string };
  }
}

/** Starts one server for the whole run, with a migrated database that each test file copies. */
export default async function startDatabaseServer(project: TestProject): Promise<() => Promise<void>> {
  const server = await startTemporaryPostgres();
  try {
    const template = await createDatabase(server.url);
    await withConnection(template, migrate);
    await withConnection(template, sealOldResults);
    project.provide("postgres", { url: server.url, migratedTemplate: new URL(template).pathname.slice(1) });
  } catch (error) {
    await server.stop();
    throw error;
  }
  return server.stop;
}
