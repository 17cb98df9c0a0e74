import type pg from "pg";

/**
 * PostgreSQL refuses to change a column that a view reads. This empties each of the analysts' views but keeps its
 * columns and grants, so that a migration may change anything. The next worker to start fills them in again.
 */
export async function detachViews(connection: pg.ClientBase): Promise<void> {
  const { rows } = await connection.query<{ statement: string }>(
    `select format('create or replace view %s as select %s where false; comment on schema analytics is null',
       attrelid::regclass,
       string_agg(format('null::%s as %I', format_type(atttypid, atttypmod), attname), ', ' order by attnum)) as statement
     from pg_class join pg_attribute on attrelid = pg_class.oid
     where relnamespace = to_regnamespace('analytics') and relkind = 'v' and attnum > 0
     group by attrelid`,
  );
  for (const { statement } of rows) await connection.query(statement);
}
