import { finished } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { sealOldResults } from "@/lib/features/results/storing/seal-old-results";
import { applyPendingMigrations, readMigrations, type Migration } from "@/lib/platform/db/migrate";
import { assertKeyMatches } from "@/lib/platform/db/verify-key";
import { listTables } from "./list-tables";
import { columnList, type Manifest } from "./manifest";
import type { Backup } from "./open-backup";
import { sealClearValues } from "@/lib/platform/db/seal-clear-values";

/**
 * Loads `backup` into an empty database and migrates it to this release. It is one transaction, so when it
 * fails, closing the connection leaves the database empty.
 */
export async function restoreBackup(
  connection: pg.ClientBase,
  backup: Backup,
  onTable: (name: string) => void = () => {},
): Promise<void> {
  const { manifest } = backup;
  assertKeyMatches(manifest.keyFingerprint, "backup");
  const migrations = readMigrations();

  await connection.query("begin");
  if ((await listTables(connection)).length > 0) {
    throw new Error(
      "The database is not empty. Restore into a new TERMGATE_DATA_DIR, or a new database at DATABASE_URL.",
    );
  }
  await applyPendingMigrations(connection, migrationsOf(manifest, migrations));
  await withoutChecks(connection, manifest, async () => {
    for (const table of manifest.tables) {
      onTable(table.name);
      await loadTable(connection, backup, table);
    }
  });
  for (const { name, value } of manifest.sequences) {
    await connection.query("select setval(quote_ident($1), $2)", [name, value]);
  }
  await applyPendingMigrations(connection, migrations);
  await connection.query("commit");
  await sealClearValues(connection);
  await sealOldResults(connection);
  await connection.query("analyze");
}

function migrationsOf(manifest: Manifest, known: Migration[]): Migration[] {
  return manifest.migrations.map((name) => {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration)
      throw new Error(`The backup is from a newer release of Termgate (migration ${name}). Upgrade Termgate.`);
    return migration;
  });
}

/** Tables refer to each other in circles, so the foreign keys come off for the load. Putting them back checks them. */
async function withoutChecks(
  connection: pg.ClientBase,
  { tables }: Manifest,
  load: () => Promise<void>,
): Promise<void> {
  const { rows: foreignKeys } = await connection.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
            format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace`,
  );
  const names = tables.map(({ name }) => pg.escapeIdentifier(name));
  for (const { drop } of foreignKeys) await connection.query(drop);
  for (const name of names) await connection.query(`alter table ${name} disable trigger user; truncate ${name}`);
  await load();
  for (const name of names) await connection.query(`alter table ${name} enable trigger user`);
  for (const { add } of foreignKeys) await connection.query(add);
}

async function loadTable(connection: pg.ClientBase, backup: Backup, table: Manifest["tables"][number]): Promise<void> {
  const copy = connection.query(copyFrom(`copy ${pg.escapeIdentifier(table.name)} (${columnList(table)}) from stdin`));
  try {
    await Promise.all([backup.copyTable(table, copy), finished(copy)]);
    if (copy.rowCount !== table.rows) throw new Error(`It has ${copy.rowCount} rows of ${table.rows}.`);
  } catch (error) {
    const reason = (error as Error).message;
    throw new Error(`Table ${table.name} could not be loaded from the backup, so nothing was restored. ${reason}`, {
      cause: error,
    });
  }
}
