import { expect } from "@playwright/test";
import { withConnection } from "@/lib/platform/db/with-connection";
import type { Portal } from "../../support";
import { databaseUrlOf, query } from "./processes";

/**
 * Makes whoever inserts a row that meets `condition` wait part-way through their statement, so that a fault lands
 * there every time. `strike` starts the work and may await `reached`; the gate opens when `strike` ends.
 */
export async function holdInsert<T>(
  portal: Portal,
  { table, condition }: { table: string; condition: string },
  strike: (reached: () => Promise<string>) => Promise<T>,
) {
  const waiting = () =>
    query(portal, "select query from pg_stat_activity where $1 = any(pg_blocking_pids(pid))", [holder]);
  let holder: number;
  return withConnection(databaseUrlOf(portal), async (connection) => {
    // Triggers stay behind, so each table has a gate of its own.
    holder = (await connection.query(`select pg_backend_pid() as pid, pg_advisory_lock(hashtext($1))`, [table])).rows[0]
      .pid;
    await connection.query(`
      create or replace function wait_at_gate() returns trigger language plpgsql
      as 'begin perform pg_advisory_xact_lock_shared(hashtext(tg_table_name)); return new; end';
      create or replace trigger gate before insert on "${table}" for each row when (${condition})
      execute function wait_at_gate()`);
    return strike(async () => {
      await expect.poll(waiting, { timeout: 60_000, intervals: [100] }).not.toEqual([]);
      return (await waiting())[0].query;
    });
  });
}
