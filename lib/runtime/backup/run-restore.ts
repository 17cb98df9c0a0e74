import { withServerConnection } from "@/lib/platform/db/open-database";
import { formatNumber } from "@/lib/shared/format";
import { countRows } from "./manifest";
import { openBackup } from "./open-backup";
import { restoreBackup } from "./restore-backup";

export async function runRestore(file: string): Promise<void> {
  const backup = await openBackup(file);
  try {
    await withServerConnection((connection) =>
      restoreBackup(connection, backup, (table) => console.error(`Restoring ${table}`)),
    );
  } finally {
    await backup.close();
  }
  const { manifest } = backup;
  console.log(`Restored ${formatNumber(countRows(manifest))} rows, as they stood at ${manifest.createdAt}.`);
}
