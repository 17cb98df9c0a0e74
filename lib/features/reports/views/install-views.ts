import { createHash } from "node:crypto";
import pg from "pg";
import { log } from "@/lib/platform/log";
import { defineViews, type View } from "./define-views";
import { listViewedTypes } from "./list-viewed-types";
import { DAY_FUNCTION } from "./typed-value";

const INSTALL_LOCK = 72707370;
/** Raised by CREATE OR REPLACE when a column has changed its type. */
const COLUMNS_CHANGED = "42P16";

/**
 * Brings the schema `analytics` in line with the published rules, and does nothing when it already is. Views are replaced
 * where they can be, which keeps their grants and whatever analysts have built on them. If it fails, closing the
 * connection undoes it.
 */
export async function installViews(connection: pg.ClientBase, given?: readonly View[]): Promise<void> {
  await connection.query(`BEGIN; SELECT pg_advisory_xact_lock(${INSTALL_LOCK})`);
  // Read under the lock, so that of two installs the later has the newer rules.
  const views = given ?? defineViews(await listViewedTypes());
  const fingerprint = createHash("sha256")
    .update(JSON.stringify([DAY_FUNCTION, views]))
    .digest("hex");
  const { rows } = await connection.query<{ installed: string | null; names: string[] }>(
    `SELECT obj_description(to_regnamespace('analytics'), 'pg_namespace') AS installed,
       ARRAY(SELECT viewname::text FROM pg_views WHERE schemaname = 'analytics') AS names`,
  );
  const [{ installed, names }] = rows;
  if (installed !== fingerprint) {
    await connection.query(`SET LOCAL lock_timeout = '10s'; CREATE SCHEMA IF NOT EXISTS analytics; ${DAY_FUNCTION}`);
    for (const name of names) if (!views.some((view) => view.name === name)) await dropView(connection, name);
    for (const view of views) await replaceView(connection, view);
    await connection.query(`COMMENT ON SCHEMA analytics IS '${fingerprint}'`);
  }
  await connection.query("COMMIT");
}

const qualified = (name: string): string => `analytics.${pg.escapeIdentifier(name)}`;

async function dropView(connection: pg.ClientBase, name: string): Promise<void> {
  await connection.query(`DROP VIEW IF EXISTS ${qualified(name)} CASCADE`);
  log.warn({ view: name }, "dropped an analysts' view that no longer fits the dictionary, with any views built on it");
}

/** A view can be replaced only if its columns stay. So a new one goes last, and one that is no longer shown is NULL. */
async function inInstalledOrder(connection: pg.ClientBase, view: string, query: string): Promise<string> {
  const { rows: installed } = await connection.query<{ name: string; type: string }>(
    `SELECT attname AS name, format_type(atttypid, atttypmod) AS type FROM pg_attribute
     WHERE attrelid = to_regclass($1) AND attnum > 0 ORDER BY attnum`,
    [qualified(view)],
  );
  const wanted = (await connection.query(`SELECT * FROM (${query}) wanted LIMIT 0`)).fields.map(({ name }) => name);
  const columns = [
    ...installed.map(
      ({ name, type }) => `${wanted.includes(name) ? "" : `NULL::${type} AS `}${pg.escapeIdentifier(name)}`,
    ),
    ...wanted.filter((name) => !installed.some((column) => column.name === name)).map(pg.escapeIdentifier),
  ];
  return `SELECT ${columns.join(", ")} FROM (${query}) wanted`;
}

async function replaceView(connection: pg.ClientBase, { name, comment, query, columns }: View): Promise<void> {
  // The barrier keeps an analyst's own functions from being run on rows that the view leaves out.
  const create = `CREATE OR REPLACE VIEW ${qualified(name)} WITH (security_barrier) AS ${await inInstalledOrder(connection, name, query)}`;
  await connection.query(`SAVEPOINT view; ${create}`).catch(async (error: pg.DatabaseError) => {
    if (error.code !== COLUMNS_CHANGED) throw error;
    await connection.query("ROLLBACK TO view");
    await dropView(connection, name);
    await connection.query(create);
  });
  const comments = Object.entries(columns).map(
    ([column, text]) =>
      `COMMENT ON COLUMN ${qualified(name)}.${pg.escapeIdentifier(column)} IS ${pg.escapeLiteral(text)}`,
  );
  await connection.query([`COMMENT ON VIEW ${qualified(name)} IS ${pg.escapeLiteral(comment)}`, ...comments].join(";"));
}
