import { expect, inject, test } from "vitest";
import { createDatabase } from "@/lib/testing/temporary-postgres";
import { migrate, readMigrations } from "./migrate";
import { withConnection } from "./with-connection";

const emptyDatabase = () => createDatabase(inject("postgres").url);
const migration = (name, sql, checksum = sql) => ({ name, sql, checksum });
const first = migration("0001_a", "create table a (id int)");

test("processes that start together apply each migration once", async () => {
  const url = await emptyDatabase();
  const applied = await Promise.all([1, 2, 3].map(() => withConnection(url, migrate)));
  expect(applied.flat()).toEqual(readMigrations().map(({ name }) => name));
});

test("a failed upgrade leaves the database as it was", async () => {
  await withConnection(await emptyDatabase(), async (connection) => {
    await migrate(connection, [first]);
    const upgrade = [first, migration("0002_b", "create table b (id int)"), migration("0003_c", "select nonsense")];
    await expect(migrate(connection, upgrade)).rejects.toThrow("Migration 0003_c failed");
    expect((await connection.query("select to_regclass('b') as b")).rows).toEqual([{ b: null }]);
    expect(await migrate(connection, upgrade.slice(0, 2))).toEqual(["0002_b"]);
  });
});

test("refuses an edited migration and a database from a newer release", async () => {
  await withConnection(await emptyDatabase(), async (connection) => {
    await migrate(connection, [first]);
    await expect(migrate(connection, [{ ...first, checksum: "other" }])).rejects.toThrow("was edited");
    await expect(migrate(connection, [])).rejects.toThrow("newer release");
  });
});
