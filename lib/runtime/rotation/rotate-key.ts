import pg from "pg";
import { KEYED_COLUMNS, TABLES_ENDED_BY_ROTATION } from "@/lib/platform/crypto/keyed-columns";
import { eraseTraces } from "@/lib/platform/db/erase-traces";
import { formatNumber } from "@/lib/shared/format";
import { rekeyColumn, type KeyChange } from "./rekey-column";

const ACTION = "setting.key-rotated";
const REPORT_EVERY_MS = 2000;

/** One transaction, so that wherever it is killed, the database is whole under exactly one key. */
export async function rotateKey(
  connection: pg.ClientBase,
  keys: KeyChange,
  say: (line: string) => void,
): Promise<void> {
  await connection.query("begin");
  // First, so that a process that starts meanwhile waits for the outcome.
  await connection.query(`update "Installation" set "keyFingerprint" = $1`, [keys.to.fingerprint]);
  for (const keyed of KEYED_COLUMNS) {
    let reported = 0;
    await rekeyColumn(connection, keyed, keys, (done, total) => {
      if (done < total && Date.now() - reported < REPORT_EVERY_MS) return;
      reported = Date.now();
      say(`Re-encrypting ${keyed.table}.${keyed.column}: ${formatNumber(done)} of ${formatNumber(total)}`);
    });
  }
  for (const table of TABLES_ENDED_BY_ROTATION) await connection.query(`delete from ${pg.escapeIdentifier(table)}`);
  await connection.query(
    `insert into "AuditEntry" (via, action, states, summary) values ('system', $1, '{}', 'Rotated the encryption key.')`,
    [ACTION],
  );
  await connection.query("commit");
}

export async function wasEverRotated(connection: pg.ClientBase): Promise<boolean> {
  return (await connection.query(`select from "AuditEntry" where action = $1 limit 1`, [ACTION])).rowCount === 1;
}

/** The old values stay in the tables' files as dead rows until this rewrites them. */
export async function eraseOldValues(connection: pg.ClientBase, say: (line: string) => void): Promise<void> {
  for (const table of new Set([...KEYED_COLUMNS.map((keyed) => keyed.table), ...TABLES_ENDED_BY_ROTATION])) {
    say(`Erasing the old values of ${table}`);
    await connection.query(`vacuum (full, analyze) ${pg.escapeIdentifier(table)}`);
  }
  await eraseTraces(connection);
}
