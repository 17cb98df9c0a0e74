import { randomBytes } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { databaseUrl, db } from "@/lib/platform/db/client";
import { verifyKey } from "@/lib/platform/db/verify-key";
import { withConnection } from "@/lib/platform/db/with-connection";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { listTables } from "./list-tables";
import { openBackup } from "./open-backup";
import { restoreBackup } from "./restore-backup";
import { writeBackup } from "./write-backup";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "termgate-backup-"));
const file = path.join(folder, "backup.zip");
const awkwardName = 'tab\t line\n \\. \\N "quoted" José';
const sealed = randomBytes(300_000);

const emptyDatabase = () => createDatabase(inject("postgres").url);

async function restore(url, from = file, changes = {}) {
  const backup = await openBackup(from);
  Object.assign(backup.manifest, changes);
  await withConnection(url, (connection) => restoreBackup(connection, backup)).finally(backup.close);
}

function alteredCopy(name, alter) {
  const copy = path.join(folder, name);
  fs.writeFileSync(copy, alter(fs.readFileSync(file)));
  return copy;
}

beforeAll(async () => {
  await withConnection(databaseUrl(), verifyKey);
  await db()
    .$executeRaw`insert into "Installation" (id, "keyFingerprint") values (2, ${awkwardName + sealed.toString("hex")})`;
  await withConnection(databaseUrl(), (connection) => writeBackup(connection, file));
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

test("rows come back exactly, with every constraint in force again", async () => {
  const describe = async (connection) => ({
    rows: (await connection.query(`select * from "Installation" order by id`)).rows,
    constraints: (
      await connection.query(`select conname, pg_get_constraintdef(oid), convalidated from pg_constraint
                              where connamespace = 'public'::regnamespace order by 1, 2`)
    ).rows,
    triggers: (await connection.query("select tgname, tgenabled from pg_trigger where not tgisinternal order by 1"))
      .rows,
  });
  const url = await emptyDatabase();
  await restore(url);
  expect(await withConnection(url, describe)).toEqual(await withConnection(databaseUrl(), describe));
});

test("time limits on the role or database cut short neither a backup nor a restore", async () => {
  const [source, target] = [await emptyDatabase(), await emptyDatabase()];
  await restore(source);
  for (const url of [source, target]) {
    const alter = `alter database ${new URL(url).pathname.slice(1)} set`;
    await withConnection(url, (connection) =>
      connection.query(`${alter} statement_timeout = 300; ${alter} lock_timeout = 300`),
    );
  }
  const limited = path.join(folder, "limited.zip");
  await withConnection(source, async (holder) => {
    await holder.query(`begin; lock table "Installation"`);
    const backup = withConnection(source, (connection) => writeBackup(connection, limited));
    await Promise.all([backup, holder.query("select pg_sleep(1); commit")]);
  });
  await restore(target, limited);
  const { rowCount } = await withConnection(target, (connection) => connection.query(`select from "Installation"`));
  expect(rowCount).toBe(2);
});

test("only its owner can read a backup, and it is never overwritten", async () => {
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  await expect(withConnection(databaseUrl(), (connection) => writeBackup(connection, file))).rejects.toThrow(
    "exists already",
  );
});

test("a database with no Termgate data leaves no backup file", async () => {
  const target = path.join(folder, "none.zip");
  const backup = withConnection(await emptyDatabase(), (connection) => writeBackup(connection, target));
  await expect(backup).rejects.toThrow("holds no Termgate data");
  expect(fs.readdirSync(folder).filter((name) => name.startsWith("none"))).toEqual([]);
});

test("a database in use is never restored over", async () => {
  await expect(restore(databaseUrl())).rejects.toThrow("not empty");
});

test.each([
  ["cut short", () => [alteredCopy("short.zip", (bytes) => bytes.subarray(0, -200))], "not a whole Termgate backup"],
  [
    "damaged",
    () => [alteredCopy("damaged.zip", (bytes) => bytes.fill(0x55, 100_000, 100_004))],
    "nothing was restored",
  ],
  ["made with another key", () => [file, { keyFingerprint: "other" }], "not the one that this backup"],
  ["from a newer release", () => [file, { migrations: ["9999_future"] }], "newer release"],
])("a backup that is %s is refused, and the database stays empty", async (_, source, message) => {
  const url = await emptyDatabase();
  await expect(restore(url, ...source())).rejects.toThrow(message);
  expect(await withConnection(url, listTables)).toEqual([]);
});
