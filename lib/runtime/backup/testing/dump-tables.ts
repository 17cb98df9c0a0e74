import { databaseUrl } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";

/** As text, all that someone with the database and no key can read: the job queue and the planner's samples too. */
export function dumpTables() {
  return withConnection(databaseUrl(), async (connection) => {
    await connection.query("set bytea_output = escape");
    const { rows: tables } = await connection.query(
      `select format('%I.%I', schemaname, tablename) as name from pg_tables where schemaname !~ '^(pg_|information_)'`,
    );
    const dump: Record<string, string> = {};
    for (const name of [...tables.map((table) => table.name), "pg_stats"]) {
      const { rows } = await connection.query(`select t::text as text from ${name} t`);
      dump[name] = rows.map(({ text }) => text).join("\n");
    }
    return dump;
  });
}
