import { pool } from "@/lib/platform/db/client";

export async function databaseBytes(): Promise<number> {
  const { rows } = await pool().query<{ bytes: number }>(
    "SELECT pg_database_size(current_database())::float8 AS bytes",
  );
  return rows[0].bytes;
}
