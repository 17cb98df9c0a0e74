import type pg from "pg";
import type { Table } from "./manifest";

/** Termgate's own tables. The job queue has a schema of its own, and the worker refills it from these. */
export async function listTables(connection: pg.ClientBase): Promise<Table[]> {
  const { rows } = await connection.query<Table>(
    `select relname as name, array_agg(attname::text order by attnum) as columns
     from pg_class join pg_attribute on attrelid = pg_class.oid
     where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> '_prisma_migrations'
       and attnum > 0 and not attisdropped and attgenerated = ''
     group by relname order by relname`,
  );
  return rows;
}
