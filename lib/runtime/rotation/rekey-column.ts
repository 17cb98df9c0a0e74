import pg from "pg";
import type { MasterKey } from "@/lib/platform/config/keys";
import type { KeyedColumn } from "@/lib/platform/crypto/keyed-columns";
import { rekeyPseudonyms } from "@/lib/platform/crypto/pseudonyms";
import { resealChunk, type ChunkPlace } from "@/lib/platform/crypto/sealed-chunks";

const BATCH_BYTES = 8 * 1024 * 1024;
const BATCH_ROWS = 5000;

export interface KeyChange {
  from: MasterKey;
  to: MasterKey;
}

interface Row extends ChunkPlace {
  ctid: string;
  value: Buffer;
}

/** Rewrites one column in the caller's transaction. A cursor does not see later changes, so each row comes up once. */
export async function rekeyColumn(
  connection: pg.ClientBase,
  keyed: KeyedColumn,
  keys: KeyChange,
  onProgress: (done: number, total: number) => void,
): Promise<void> {
  const { place } = keyed;
  const [table, column] = [keyed.table, keyed.column].map(pg.escapeIdentifier);
  const value = place ? column : `uuid_send(${column})`;
  const source = `from ${table} where ${column} is not null`;
  const sizes = await connection.query<{ total: number; largest: number }>(
    `select count(*)::float8 as total, max(octet_length(${value})) as largest ${source}`,
  );
  const [{ total, largest }] = sizes.rows;
  if (total === 0) return;
  const batch = Math.min(BATCH_ROWS, Math.ceil(BATCH_BYTES / largest));

  const placeFields = place
    ? `, (${place.originalId})::text as "originalId", (${place.position})::int as position`
    : "";
  await connection.query(`declare keyed no scroll cursor for select ctid, ${value} as value ${placeFields} ${source}`);
  const piece = "substring($2::bytea from start for length)";
  for (let done = 0; done < total; done += batch) {
    onProgress(done, total);
    const { rows } = await connection.query<Row>(`fetch ${batch} from keyed`);
    const values = place
      ? Buffer.concat(rows.map((row) => reseal(row, keyed, keys)))
      : rekeyPseudonyms(Buffer.concat(rows.map((row) => row.value)), keys.from, keys.to);
    // A value keeps its length. They go end to end in one parameter, since pg would send an array of them as hex.
    const lengths = rows.map((row) => row.value.length);
    let end = 1;
    const starts = lengths.map((length) => (end += length) - length);
    const { rowCount } = await connection.query(
      `update ${table} held set ${column} = ${place ? piece : `encode(${piece}, 'hex')::uuid`}
       from unnest($1::tid[], $3::int[], $4::int[]) as given(tid, start, length)
       where held.ctid = given.tid and held.ctid = any($1::tid[])`,
      [rows.map((row) => row.ctid), values, starts, lengths],
    );
    if (rowCount !== rows.length) throw new Error(`Table ${keyed.table} changed meanwhile, so nothing was rotated.`);
  }
  await connection.query("close keyed");
  onProgress(total, total);
}

function reseal(row: Row, { table, column }: KeyedColumn, { from, to }: KeyChange): Buffer {
  try {
    return resealChunk(row.value, row, from, to);
  } catch (cause) {
    throw new Error(
      `${table}.${column} of ${row.originalId}, at position ${row.position}, is damaged, so nothing was rotated. Restore that row from a backup, or delete it.`,
      { cause },
    );
  }
}
