import type pg from "pg";

/** The planner's samples and the write-ahead log hold copies of old rows. Only a superuser can overwrite the log. */
export async function eraseTraces(connection: pg.ClientBase): Promise<void> {
  await connection.query("VACUUM FULL pg_statistic");
  if ((await connection.query("SELECT FROM pg_user WHERE usename = current_user AND usesuper")).rowCount === 0) return;
  const switchSegment = async (): Promise<void> => {
    await connection.query("SELECT pg_logical_emit_message(false, 'termgate', ''), pg_switch_wal()");
  };
  await switchSegment();
  await connection.query("CHECKPOINT");
  const { rows: segments } = await connection.query("SELECT FROM pg_ls_waldir()");
  for (let left = segments.length; left > 0; left--) await switchSegment();
}
