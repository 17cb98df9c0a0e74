import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { databaseUrl, db, pool } from "./client";
import { withConnection } from "./with-connection";

test("queries work again after the server drops every connection, idle or checked out", async () => {
  const checkedOut = await pool().connect();
  await db().installation.create({ data: { id: 2, keyFingerprint: "kept" } });

  await withConnection(databaseUrl(), (connection) =>
    connection.query(`select pg_terminate_backend(pid, 5000) from pg_stat_activity
                      where datname = current_database() and pid <> pg_backend_pid()`),
  );

  await expect(checkedOut.query("select 1")).rejects.toThrow();
  checkedOut.release();
  await vi.waitFor(async () => expect(await db().installation.findFirst()).toMatchObject({ keyFingerprint: "kept" }));
});

test("a transaction sends one query at a time, though they are awaited together", async () => {
  const { query } = pg.Client.prototype;
  let [running, most] = [0, 0];
  const spy = vi.spyOn(pg.Client.prototype, "query").mockImplementation(function (...args) {
    most = Math.max(most, ++running);
    return query.apply(this, args).finally(() => running--);
  });
  onTestFinished(() => spy.mockRestore());
  const [college, next] = await db().$transaction(async (tx) => {
    await tx.organization.create({ data: { id: "ca-zz1", state: "CA", kind: "college", code: "ZZ1", name: "New" } });
    return Promise.all([
      tx.organization.findUnique({ where: { id: "ca-zz1" }, include: { colleges: true, reportings: true } }),
      tx.$queryRaw`SELECT 1 AS one`,
    ]);
  });
  expect([college, next]).toMatchObject([{ name: "New", colleges: [], reportings: [] }, [{ one: 1 }]]);
  expect(most).toBe(1);
});

test("a query that fails does not hold back the rollback", async () => {
  const failing = db().$transaction(async (tx) => {
    await tx.organization.create({ data: { id: "ca-zz2", state: "CA", kind: "college", code: "ZZ2", name: "New" } });
    await Promise.all([tx.$queryRaw`SELECT 1 / 0`, tx.$queryRaw`SELECT 1`]);
  });
  await expect(failing).rejects.toThrow("division by zero");
  expect(await db().organization.count({ where: { id: "ca-zz2" } })).toBe(0);
});
