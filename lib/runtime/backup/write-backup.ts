import fs from "node:fs";
import { ReadableStream as WebStream } from "node:stream/web";
import { TextReader, ZipWriter } from "@zip.js/zip.js";
import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { readHistory } from "@/lib/platform/db/migrate";
import { storedKeyFingerprint } from "@/lib/platform/db/verify-key";
import { listTables } from "./list-tables";
import { columnList, MANIFEST_ENTRY, tableEntry, type Manifest } from "./manifest";
import { writeThrough } from "./write-through";

/** They hold birth dates and ZIP codes in clear, and the worker fills them again from the encrypted records. */
const REFILLED = ["ViewPart", "ViewRow"];

/** Writes the database as it stood at one instant, while the portal goes on running. `file` appears only when whole. */
export async function writeBackup(
  connection: pg.ClientBase,
  file: string,
  onTable: (name: string) => void = () => {},
): Promise<Manifest> {
  if (fs.existsSync(file)) throw new Error(`${file} exists already. Choose another name.`);
  const draft = `${file}.partial`;
  const output = await fs.promises.open(draft, "w", 0o600).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Cannot write ${file} (${error.code}). Check that its folder exists and is yours to write in.`);
  });
  try {
    const zip = new ZipWriter(writeThrough(output.createWriteStream({ flush: true })), { useWebWorkers: false });
    const manifest = await writeEntries(connection, zip, onTable);
    await zip.close();
    fs.renameSync(draft, file);
    return manifest;
  } catch (error) {
    await output.close();
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

async function writeEntries(
  connection: pg.ClientBase,
  zip: ZipWriter<unknown>,
  onTable: (name: string) => void,
): Promise<Manifest> {
  await connection.query("begin isolation level repeatable read read only; set local datestyle = iso");
  const found = await listTables(connection);
  const keyFingerprint = found.some(({ name }) => name === "Installation") && (await storedKeyFingerprint(connection));
  if (!keyFingerprint)
    throw new Error("This database holds no Termgate data. Check DATABASE_URL and TERMGATE_DATA_DIR.");

  const tables: Manifest["tables"] = [];
  for (const table of found.filter(({ name }) => !REFILLED.includes(name))) {
    onTable(table.name);
    const copy = connection.query(copyTo(`copy ${pg.escapeIdentifier(table.name)} (${columnList(table)}) to stdout`));
    await zip.add(tableEntry(table), WebStream.from(copy) as ReadableStream);
    tables.push({ ...table, rows: copy.rowCount });
  }

  const sequences = await connection.query<Manifest["sequences"][number]>(
    `select sequencename as name, last_value::text as value from pg_sequences
     where schemaname = current_schema() and last_value is not null`,
  );
  const manifest: Manifest = {
    format: "termgate-backup-1",
    createdAt: new Date().toISOString(),
    keyFingerprint,
    migrations: (await readHistory(connection)).map(({ name }) => name),
    tables,
    sequences: sequences.rows,
  };
  await connection.query("commit");
  await zip.add(MANIFEST_ENTRY, new TextReader(JSON.stringify(manifest, null, 2)));
  return manifest;
}
