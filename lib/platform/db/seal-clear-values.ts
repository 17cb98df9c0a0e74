import pg from "pg";
import { KEYED_COLUMNS } from "@/lib/platform/crypto/keyed-columns";
import { sealChunk, type ChunkPlace } from "@/lib/platform/crypto/sealed-chunks";

/**
 * A migration has no key. So when it turns a column into a sealed one, it leaves each value in clear behind a zero
 * byte, and this seals it. Each column is one transaction, so it is safe to kill, and to run in several processes.
 */
export async function sealClearValues(connection: pg.ClientBase): Promise<void> {
  const changed = new Set<string>();
  for (const keyed of KEYED_COLUMNS) {
    if (!keyed.wasClear || !keyed.place) continue;
    const [table, column] = [keyed.table, keyed.column].map(pg.escapeIdentifier);
    const clear = `from ${table} where substring(${column} for 1) = '\\x00'`;
    if ((await connection.query(`select ${clear} limit 1`)).rowCount === 0) continue;

    await connection.query(`begin; lock table ${table} in exclusive mode`);
    await connection.query(`declare clear no scroll cursor for select ctid, ${column} as value,
      ${keyed.place.originalId} as "originalId", ${keyed.place.position} as position ${clear}`);
    for (;;) {
      const { rows } = await connection.query<ChunkPlace & { ctid: string; value: Buffer }>("fetch 20 from clear");
      if (rows.length === 0) break;
      for (const row of rows) {
        const sealed = await sealChunk(row.value.subarray(1), row);
        await connection.query(`update ${table} set ${column} = $1 where ctid = $2`, [sealed, row.ctid]);
      }
    }
    await connection.query("commit");
    changed.add(table);
  }
  for (const table of changed) await connection.query(`vacuum (full, analyze) ${table}`);
}
