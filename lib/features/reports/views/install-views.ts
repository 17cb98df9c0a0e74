import { createHash } from "node:crypto";
import pg from "pg";
import { log } from "@/lib/platform/log";
import { defineViews, type View } from "./define-views";
import { DAY_FUNCTION } from "./typed-value";

const INSTALL_LOCK = 72707370;
/** Raised by CREATE OR REPLACE when a column has gone, moved or changed its type. */
const COLUMNS_CHANGED = "42P16";

/**
 * Brings the schema `analytics` in line with the dictionary, and does nothing when it already is. Views are replaced
 * where they can be, which keeps their grants and whatever analysts have built on them. If it fails, closing the
 * connection undoes it.
 */
export async function installViews(connection: pg.ClientBase, views: readonly View[] = defineViews()): Promise<void> {
  const fingerprint = createHash("sha256")
    .update(JSON.stringify([DAY_FUNCTION, views]))
    .digest("hex");
  await connection.query(`BEGIN; SELECT pg_advisory_xact_lock(${INSTALL_LOCK})`);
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

async function replaceView(connection: pg.ClientBase, { name, comment, query, columns }: View): Promise<void> {
  // The barrier keeps an analyst's own functions from being run on rows that the view leaves out.
  const create = `CREATE OR REPLACE VIEW ${qualified(name)} WITH (security_barrier) AS ${query}`;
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
