import { migrate } from "@/lib/platform/db/migrate";
import { withConnection } from "@/lib/platform/db/with-connection";
import { startTemporaryPostgres } from "@/lib/testing/temporary-postgres";
import { diffSchema } from "./diff-schema";

/** Replays the migrations on a throwaway server, and returns the SQL that they lack to match the Prisma schema. */
export async function findDrift(): Promise<string | undefined> {
  const server = await startTemporaryPostgres();
  try {
    await withConnection(server.url, migrate);
    return await diffSchema(server.url);
  } finally {
    await server.stop();
  }
}
