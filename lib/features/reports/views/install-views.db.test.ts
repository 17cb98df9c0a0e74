import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { recordTypesOf } from "@/lib/engine/rules/lookup";
import { openBackup } from "@/lib/runtime/backup/open-backup";
import { restoreBackup } from "@/lib/runtime/backup/restore-backup";
import { writeBackup } from "@/lib/runtime/backup/write-backup";
import { pseudonymOf } from "@/lib/platform/crypto/pseudonyms";
import { databaseUrl, disconnect, pool } from "@/lib/platform/db/client";
import { migrate, readMigrations } from "@/lib/platform/db/migrate";
import { verifyKey } from "@/lib/platform/db/verify-key";
import { withConnection } from "@/lib/platform/db/with-connection";
import { shippedRules } from "@/lib/states";
import { idOf } from "@/lib/states/california/testing/build-set";
import { runValidation } from "@/lib/features/submissions/validating/run-validation";
import { submitFiles } from "@/lib/features/submissions/submit-files";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { diffSchema } from "@/scripts/schema/diff-schema";
import { catchUp } from "../catch-up";
import { sendLines, termLines } from "../testing/send-set";
import { smallSnapshot } from "../washington/testing/small-snapshot";
import { defineViews } from "./define-views";
import { installViews } from "./install-views";
import { listViewedTypes } from "./list-viewed-types";

const [EXAMPLE, RECIPE] = [...fs.readFileSync("docs/reports.md", "utf8").matchAll(/```sql\n(.*?)```/gs)].map(
  ([, sql]) => sql,
);

const install = (views?, url = databaseUrl()) => withConnection(url, (connection) => installViews(connection, views));

function asAnalyst(sql) {
  const url = Object.assign(new URL(databaseUrl()), { username: "analyst", password: "choose one" });
  return withConnection(url.href, async (connection) => (await connection.query(sql)).rows);
}

beforeAll(async () => {
  const cypress = await staffOf("ca-861");
  const students = [
    { SB04: "F", SB03: "20010324", SB16: "001250", SB17: "888888", SB31: "Zoë", SB32: "𠮷田", SB33: "17" },
    { SB04: "M", SB03: "20010399", grade: "W" },
    { SB04: "?" },
  ];
  const { id } = await openTestWindow({ toleranceRecords: 1 });
  await sendLines(cypress, id, termLines("861", "267", [{}, {}, {}, {}]));
  await sendLines(cypress, id, termLines("861", "267", students));
  await sendLines(await staffOf("ca-862"), id, termLines("862", "267", [{ SB04: "?" }, { SB04: "?" }, {}]));
  await sendLines(
    cypress,
    (await openTestWindow({ term: "227" })).id,
    termLines("861", "227", [{ SB04: "F", SB39: "??" }, { SB04: "F" }]),
  );
  const wabers = await openTestWindow({ collection: "wa-wabers", term: "C672" });
  const files = [await smallSnapshot("080", "C672")];
  await runValidation((await submitFiles(await staffOf("wa-080"), { windowId: wabers.id, files })).resultId);

  await Promise.all([install(), install(), catchUp(), catchUp()]);
  await pool().query(RECIPE.replace("FOR ROLE termgate", "FOR ROLE current_user"));
});

test("the views hold the accepted records of the version that stands, typed", async () => {
  expect(
    await asAnalyst(
      "SELECT college, person, sb03::text, sb04, sb16, sb17, sb33 FROM analytics.sb WHERE term = '267' ORDER BY sb04",
    ),
  ).toEqual([
    {
      college: "861",
      person: pseudonymOf(idOf(0)),
      sb03: "2001-03-24",
      sb04: "F",
      sb16: "12.50",
      sb17: null,
      sb33: "17",
    },
    expect.objectContaining({ person: pseudonymOf(idOf(1)), sb03: null, sb04: "M" }),
  ]);
  expect(await asAnalyst("SELECT DISTINCT sx02::text, sx03, sx04 FROM analytics.sx ORDER BY sx04")).toEqual([
    { sx02: null, sx03: "3.00", sx04: "A" },
    { sx02: "2026-10-15", sx03: null, sx04: "W" },
  ]);
  expect(
    await asAnalyst("SELECT count(*)::int FROM analytics.tblstudent WHERE federallyreportable AND period = 1"),
  ).toEqual([{ count: 5 }]);
  expect(await asAnalyst("SELECT version, approved, district FROM analytics.accepted WHERE term = '267'")).toEqual([
    { version: 2, approved: false, district: "860" },
  ]);
});

test("an element is null in a term in which it was not collected", async () => {
  expect(await asAnalyst("SELECT DISTINCT term, sb39 FROM analytics.sb ORDER BY 1")).toEqual([
    { term: "227", sb39: null },
    { term: "267", sb39: "00" },
  ]);
});

test("the manual's example runs", async () => {
  expect((await asAnalyst(EXAMPLE)).map((row) => Object.values(row).join())).toEqual([
    "227,Female,2,6.00",
    "267,Female,1,3.00",
    "267,Male,1,",
  ]);
});

test("no view has an identifier, a name or a protected element", async () => {
  const rows = await asAnalyst(
    "SELECT table_name || '.' || column_name AS name FROM information_schema.columns WHERE table_schema = 'analytics'",
  );
  const columns = rows.map(({ name }) => name);
  const isProtected = recordTypesOf(shippedRules).flatMap(({ code, elements }) =>
    elements.filter(({ protection }) => protection).map(({ id }) => `${code}.${id}`.toLowerCase().replace("-", "_")),
  );
  const names = [
    "sb.sb31",
    "sb.sb32",
    "tblstudent.name",
    "tblstudent.address",
    "tblstudent.phone_day",
    "tblcourses.instructor",
  ];
  expect(columns).toEqual(expect.arrayContaining(["sb.sb04", "cb.cb02", "student.age_grp_primary"]));
  expect(
    columns.filter((column) => [...isProtected, ...names].includes(column) || /^(sc|sd|se|sg|tx)\./.test(column)),
  ).toEqual([]);
  for (const { name } of defineViews(await listViewedTypes())) {
    expect(JSON.stringify(await asAnalyst(`SELECT * FROM analytics.${name}`)), name).not.toMatch(/D0000|\*{3}|Zoë|田/);
  }
});

test.each([
  `SELECT FROM "ViewRow"`,
  `SELECT FROM "User"`,
  "CREATE TABLE analytics.mine ()",
  "DELETE FROM analytics.sb",
])("the role may not %s", async (sql) => {
  await expect(asAnalyst(sql)).rejects.toThrow(/permission denied|cannot delete/);
});

test("the views are no drift from the Prisma schema", async () => {
  expect(await diffSchema(databaseUrl())).toBeUndefined();
});

test("a restored database gets the same views", async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-views-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, "backup.zip");
  await withConnection(databaseUrl(), (connection) => verifyKey(connection).then(() => writeBackup(connection, file)));
  const [url, backup] = [await createDatabase(inject("postgres").url), await openBackup(file)];
  await withConnection(url, (connection) => restoreBackup(connection, backup)).finally(backup.close);
  await install(undefined, url);
  const original = databaseUrl();
  await disconnect();
  process.env.DATABASE_URL = url;
  await catchUp();
  await disconnect();
  process.env.DATABASE_URL = original;
  const sql = "SELECT * FROM analytics.sb ORDER BY term, person";
  expect((await withConnection(url, (connection) => connection.query(sql))).rows).toEqual(await asAnalyst(sql));
});

test("a migration may change a column that the views read, and grants and analysts' own views survive", async () => {
  await pool().query("CREATE VIEW public.women AS SELECT person FROM analytics.sb WHERE sb04 = 'F'");
  const widen = { name: "9999_widen", checksum: "", sql: `ALTER TABLE "ViewRow" ALTER COLUMN "partId" TYPE bigint` };
  await withConnection(databaseUrl(), (connection) => migrate(connection, [...readMigrations(), widen]));
  await install();
  expect((await pool().query("TABLE public.women")).rowCount).toBe(3);
  expect(await asAnalyst("SELECT FROM analytics.sb")).toHaveLength(4);
});

test("a new element's column goes last, a removed one's stays as NULL, and an analyst's view survives both", async () => {
  const types = await listViewedTypes();
  const sb = types.find(({ code }) => code === "SB");
  const columns = async () => (await pool().query("TABLE analytics.sb")).fields.map(({ name }) => name);
  const before = await columns();
  const gender = sb.elements.find(({ id }) => id === "SB04");
  const elements = [
    { ...gender, id: "SBZZ" },
    { ...gender, id: "TERM" },
    ...sb.elements.filter((each) => each !== gender),
  ];
  await install(defineViews(types.map((type) => (type === sb ? { ...sb, elements } : type))));
  expect(await columns()).toEqual([...before, "sbzz", "term_"]);
  expect(await asAnalyst("SELECT DISTINCT sb04, sbzz FROM analytics.sb")).toEqual([{ sb04: null, sbzz: null }]);
  await install();
  expect((await pool().query("TABLE public.women")).rowCount).toBe(3);
});
