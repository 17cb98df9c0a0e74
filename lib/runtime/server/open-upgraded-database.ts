import { sealOldResults } from "@/lib/features/results/storing/seal-old-results";
import { openDatabase, type DatabaseServer } from "@/lib/platform/db/open-database";
import { withConnection } from "@/lib/platform/db/with-connection";

/** As `openDatabase`, with the part of an upgrade that needs the key, and so cannot be a migration. */
export async function openUpgradedDatabase(): Promise<DatabaseServer> {
  const server = await openDatabase();
  await withConnection(server.url, sealOldResults).catch(async (error: unknown) => {
    await server.close();
    throw error;
  });
  return server;
}
