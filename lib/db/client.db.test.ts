import { expect, test, vi } from "vitest";
import { databaseUrl, db, pool } from "./client";
import { withConnection } from "./with-connection";

test("queries work again after the server drops every connection, idle or checked out", async () => {
  const checkedOut = await pool().connect();
  await db().installation.create({ data: { keyFingerprint: "kept" } });

  await withConnection(databaseUrl(), (connection) =>
    connection.query(`select pg_terminate_backend(pid, 5000) from pg_stat_activity
                      where datname = current_database() and pid <> pg_backend_pid()`),
  );

  await expect(checkedOut.query("select 1")).rejects.toThrow();
  checkedOut.release();
  await vi.waitFor(async () => expect(await db().installation.findFirst()).toMatchObject({ keyFingerprint: "kept" }));
});
