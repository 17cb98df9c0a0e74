import path from "node:path";
import { beforeAll, expect, inject, test, vi } from "vitest";
import { reviewer } from "@/lib/access/testing/actors";
import { catchUp } from "@/lib/features/reports/catch-up";
import { getSummary } from "@/lib/features/results/queries/get-summary";
import { listRecords } from "@/lib/features/results/queries/list-records";
import { sealOldResults } from "@/lib/features/results/storing/seal-old-results";
import { storedFindings, storedRecords } from "@/lib/features/results/testing/stored-rows";
import { identifiersOf } from "@/lib/platform/crypto/pseudonyms";
import { databaseUrl, db, disconnect, pool } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { openBackup } from "./open-backup";
import { restoreBackup } from "./restore-backup";
import { RELEASES } from "./testing/release";

vi.mock("@/lib/features/results/storing/seal-old-results", { spy: true });

const rowsOf = async (sql, values = []) => (await pool().query(sql, values)).rows;
const seal = (say = () => {}) => withConnection(databaseUrl(), (connection) => sealOldResults(connection, say));
const old = new Map();
let pruned, last;

async function oldRows(table, order, id) {
  const rows = await rowsOf(`SELECT * FROM "${table}" WHERE "resultId" = $1 ORDER BY ${order}`, [id]);
  return rows.map(({ resultId: _, key, firstFinding, ...row }) => ({
    ...row,
    ...(table === "Finding" ? { key } : { firstFinding: firstFinding ?? 0 }),
    person: identifiersOf([row.person])[0] ?? "",
  }));
}

// The database as the migrations leave it, with one more version that release 0.1.0 has pruned.
beforeAll(async () => {
  await disconnect();
  process.env.DATABASE_URL = await createDatabase(inject("postgres").url);
  const backup = await openBackup(path.join(RELEASES, "0.1.0.zip"));
  vi.mocked(sealOldResults).mockResolvedValueOnce();
  await withConnection(databaseUrl(), (connection) => restoreBackup(connection, backup)).finally(backup.close);

  const results = await db().result.findMany({ orderBy: { id: "asc" } });
  last = results.at(-1);
  const { id: _, ...version } = await db().submission.findUniqueOrThrow({ where: { id: last.submissionId } });
  const copy = { ...version, version: 9, requestKey: "pruned", currentResultId: null, prunedAt: new Date() };
  const { id: submissionId } = await db().submission.create({ data: copy });
  pruned = await db().result.create({ data: { submissionId, number: 1, state: "done", recordCount: 500 } });
  for (const { id } of [...results, pruned]) {
    old.set(id, [await oldRows("Record", "record, ordinal", id), await oldRows("Finding", "position", id)]);
  }
});

test("a conversion that is killed keeps what it finished, and two more that start together end it", async () => {
  await pool().query(`
    CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5); END';
    CREATE TRIGGER die AFTER INSERT ON "SealedBlock" FOR EACH ROW WHEN (new."resultId" = ${last.id}) EXECUTE FUNCTION die()`);
  await expect(seal()).rejects.toThrow(/terminat|not queryable/i);
  const sealed = await db().sealedBlock.groupBy({ by: "resultId" });
  expect(sealed).toHaveLength(old.size - 2);

  await pool().query(`DROP FUNCTION die CASCADE`);
  const say = vi.fn();
  await Promise.all([seal(say), seal(say)]);
  expect(say).toHaveBeenLastCalledWith(`Encrypted ${last.recordCount} records and their findings.`);
  for (const [id, [records, findings]] of old) {
    expect(await storedRecords(id)).toMatchObject(records);
    expect(await storedFindings(id)).toMatchObject(findings);
  }
  expect(old.get(last.id).map(({ length }) => length > 0)).toEqual([true, true]);
  expect(await db().sealedBlock.count({ where: { resultId: pruned.id } })).toBe(0);
});

test("afterwards no table holds a name or an identifier, the views' rows included", async () => {
  await catchUp();
  const students = [...old.values()]
    .flatMap(([records]) => records)
    .filter(({ record }) => /^(SB|tblStudent)$/.test(record));
  const secrets = students
    .flatMap(({ person, label }) => [person, label.split(/,| \(/)[0]])
    .filter(({ length }) => length > 6);
  expect(secrets.length).toBeGreaterThan(150);
  expect(await rowsOf(`SELECT FROM "ViewRow" LIMIT 1`)).toHaveLength(1);
  for (const { name } of await rowsOf(`SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'`)) {
    const text = JSON.stringify(await rowsOf(`SELECT t::text FROM "${name}" t`));
    const held = secrets.filter(
      (secret) => text.includes(secret) || text.includes(Buffer.from(secret).toString("hex")),
    );
    expect(held, name).toEqual([]);
  }
});

test("an old result's records are filtered by edit and value, but it says that it cannot list a quality edit's", async () => {
  const { submissionId: id } = await db().result.findFirstOrThrow({ orderBy: { id: "asc" } });
  const reader = await reviewer();
  const { colleges, listable } = await getSummary(reader, id);
  const { edit, count } = colleges[0].groups.find(({ kind, record }) => kind === "field" && record === "SB");
  expect((await listRecords(reader, id, { edit })).total).toBe(count);
  expect((await listRecords(reader, id, { element: "GI01", value: "861" })).total).toBeGreaterThan(0);
  expect(listable).toEqual([]);
  await expect(listRecords(reader, id, { edit: "SB09-out-of-state-share" })).rejects.toThrow("An earlier release");
});
