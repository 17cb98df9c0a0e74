import { keySource } from "@/lib/platform/config/keys";
import { assertDatabaseExists, withServerConnection } from "@/lib/platform/db/open-database";
import { formatNumber } from "@/lib/shared/format";
import { countRows } from "./manifest";
import { writeBackup } from "./write-backup";

/** Backs up without migrating, so that a new release can save the old one's database before it upgrades it. */
export async function runBackup(file: string): Promise<void> {
  assertDatabaseExists();
  const manifest = await withServerConnection((connection) =>
    writeBackup(connection, file, (table) => console.error(`Saving ${table}`)),
  );
  console.log(`Saved ${formatNumber(countRows(manifest))} rows to ${file}.`);
  console.log(
    `Restoring it needs the encryption key, which it does not hold. Keep a copy of ${keySource()} elsewhere.`,
  );
}
