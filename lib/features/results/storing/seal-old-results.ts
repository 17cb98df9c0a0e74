/** Release 0.1.0 kept a row in clear for each record and finding, in two tables that stay until this has sealed them. */
import type pg from "pg";
import { identifiersOf } from "@/lib/platform/crypto/pseudonyms";
import { eraseTraces } from "@/lib/platform/db/erase-traces";
import { formatNumber } from "@/lib/shared/format";
import { BlockWriter, type ListWriter } from "../blocks/block-writer";
import { FINDINGS, recordList, type FindingRow, type RecordRow } from "../blocks/lists";

const SEALING_LOCK = 72707371;
const BATCH = 2000;
const PROGRESS_MS = 2000;

const UNSEALED = `
  SELECT id, "recordCount" FROM "Result" r
  WHERE NOT EXISTS (SELECT FROM "SealedBlock" WHERE "resultId" = r.id)
    AND (EXISTS (SELECT FROM "Record" WHERE "resultId" = r.id) OR EXISTS (SELECT FROM "Finding" WHERE "resultId" = r.id))
  ORDER BY id`;

// "+ 0" and OFFSET keep the planner to one look at the index of findings for each record that has any.
const OLD_RECORDS = `
  SELECT r.*, coalesce(r."firstFinding", 0) AS "firstFinding", coalesce(f.errors, '') AS errors, coalesce(f.notes, '') AS notes
  FROM "Record" r, LATERAL (
    SELECT string_agg(edit, ' ') FILTER (WHERE severity = 'error') AS errors,
      string_agg(edit, ' ') FILTER (WHERE severity <> 'error') AS notes
    FROM "Finding" WHERE r."findingCount" > 0 AND "resultId" = r."resultId" + 0
      AND position >= r."firstFinding" AND position < r."firstFinding" + r."findingCount"
    OFFSET 0) f
  WHERE r."resultId" = $1 ORDER BY r.record, r.ordinal`;

const OLD_FINDINGS = `SELECT *, '{}'::json AS values FROM "Finding" WHERE "resultId" = $1 ORDER BY position`;

/**
 * Seals each old result in a transaction of its own, and then drops the old tables. If it is killed, the next run goes
 * on from the result that it was at. Processes that start together wait for one another.
 */
export async function sealOldResults(connection: pg.ClientBase, say = console.error): Promise<void> {
  if (!(await hasOldTables(connection))) return;
  await connection.query("SELECT pg_advisory_lock($1)", [SEALING_LOCK]);
  if (await hasOldTables(connection)) {
    await sealEach(connection, say);
    const { rowCount: heldAny } = await connection.query(
      `(SELECT FROM "Record" LIMIT 1) UNION ALL (SELECT FROM "Finding" LIMIT 1)`,
    );
    await connection.query(`DROP TABLE "Record", "Finding" CASCADE`);
    if (heldAny) await eraseTraces(connection);
  }
  await connection.query("SELECT pg_advisory_unlock($1)", [SEALING_LOCK]);
}

async function hasOldTables(connection: pg.ClientBase): Promise<boolean> {
  const found = await connection.query(
    `SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'Record'`,
  );
  return found.rowCount !== 0;
}

async function sealEach(connection: pg.ClientBase, say: (line: string) => void): Promise<void> {
  const { rows: results } = await connection.query<{ id: number; recordCount: number }>(UNSEALED);
  if (results.length === 0) return;
  const total = results.reduce((sum, { recordCount }) => sum + recordCount, 0);
  let done = 0;
  let saidAt = -Infinity;
  function progress(records: number): void {
    done += records;
    if (performance.now() - saidAt < PROGRESS_MS) return;
    saidAt = performance.now();
    say(`Encrypting the records of an earlier release: ${formatNumber(done)} of ${formatNumber(total)}`);
  }
  for (const { id } of results) await sealResult(connection, id, progress);
  say(`Encrypted ${formatNumber(done)} records and their findings.`);
}

async function sealResult(
  connection: pg.ClientBase,
  resultId: number,
  progress: (records: number) => void,
): Promise<void> {
  const blocks = new BlockWriter(connection, resultId);
  let read = 0;
  async function readAll<Row extends { person: string }>(query: string, take: (rows: Row[]) => void): Promise<void> {
    await connection.query(`DECLARE old NO SCROLL CURSOR FOR ${query}`, [resultId]);
    for (let rows; (rows = (await connection.query<Row>(`FETCH ${BATCH} FROM old`)).rows).length > 0;) {
      restoreIdentifiers(rows);
      take(rows);
      read += rows.length;
      await blocks.send();
      await blocks.close();
    }
    await connection.query("CLOSE old");
  }

  await connection.query("BEGIN; SET LOCAL enable_sort = off; SET LOCAL enable_seqscan = off; SET LOCAL jit = off");
  const lists = new Map<string, ListWriter<RecordRow>>();
  await readAll<RecordRow>(OLD_RECORDS, (rows) => {
    for (const row of rows) {
      if (!lists.has(row.record)) lists.set(row.record, blocks.open(recordList(row.record)));
      lists.get(row.record)!.add(row.ordinal, row);
    }
    progress(rows.length);
  });
  const findings = blocks.open(FINDINGS);
  await readAll<FindingRow>(OLD_FINDINGS, (rows) => {
    for (const row of rows) findings.add(row.position, row);
    progress(0);
  });
  const stored = [...(await blocks.finish()).values()].reduce((sum, rows) => sum + rows, 0);
  if (stored !== read) throw new Error(`Result ${resultId} has ${read} rows, but ${stored} were encrypted.`);
  await connection.query("COMMIT");
}

/** An identifier that was too long for its pseudonym is only in the original. Part of its hash still tells it from others. */
function restoreIdentifiers(rows: { person: string | null }[]): void {
  identifiersOf(rows.map(({ person }) => person)).forEach((identifier, index) => {
    const row = rows[index];
    row.person = identifier ?? (row.person ? `(too long: ${row.person.slice(0, 8)})` : "");
  });
}
