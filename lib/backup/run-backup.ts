import fs from "node:fs";
import { keySource } from "@/lib/config/keys";
import { settings } from "@/lib/config/settings";
import { clusterFolder } from "@/lib/db/embedded/start-postgres";
import { withServerConnection } from "@/lib/db/open-database";
import { countRows } from "./manifest";
import { writeBackup } from "./write-backup";

/** Backs up without migrating, so that a new release can save the old one's database before it upgrades it. */
export async function runBackup(file: string): Promise<void> {
  const { databaseUrl, dataDir } = settings();
  if (!databaseUrl && !fs.existsSync(clusterFolder(dataDir))) {
    throw new Error(`There is no database in ${dataDir}. Set TERMGATE_DATA_DIR or DATABASE_URL as for the portal.`);
  }
  const manifest = await withServerConnection((connection) =>
    writeBackup(connection, file, (table) => console.error(`Saving ${table}`)),
  );
  console.log(`Saved ${countRows(manifest).toLocaleString("en-US")} rows to ${file}.`);
  console.log(
    `Restoring it needs the encryption key, which it does not hold. Keep a copy of ${keySource()} elsewhere.`,
  );
}
