import pg from "pg";

/** Runs `work` on a connection of its own, outside the pool. Closing it ends any transaction or lock left open. */
export async function withConnection<T>(url: string, work: (connection: pg.Client) => Promise<T>): Promise<T> {
  const connection = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // The query that was running rejects with the same error.
  connection.on("error", () => {});
  try {
    await connection.connect();
    return await work(connection);
  } finally {
    await connection.end();
  }
}
