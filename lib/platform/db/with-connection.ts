import pg from "pg";

// A role's time limits are meant for pages, and would cut short a backup, a restore or a migration.
const NO_TIME_LIMITS = `select set_config(name, '0', false) from pg_settings where name in
  ('lock_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout', 'idle_session_timeout')`;

/** Runs `work` on a connection of its own, outside the pool. Closing it ends any transaction or lock left open. */
export async function withConnection<T>(url: string, work: (connection: pg.Client) => Promise<T>): Promise<T> {
  const connection = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // The query that was running rejects with the same error.
  connection.on("error", () => {});
  try {
    await connection.connect();
    // SET is quick enough for any limit, which reading pg_settings is not.
    await connection.query("set statement_timeout = 0; set time zone 'UTC'");
    await connection.query(NO_TIME_LIMITS);
    return await work(connection);
  } finally {
    await connection.end();
  }
}
