import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type pg from "pg";
import { projectRoot } from "@/lib/platform/config/project-root";
import { detachViews } from "./detach-views";

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

interface AppliedMigration {
  name: string;
  checksum: string;
  finished: boolean;
}

// The lock and the table are those of `prisma migrate deploy`, so either tool can take over from the other.
const PRISMA_LOCK = 72707369;
const CREATE_HISTORY = `
  create table if not exists _prisma_migrations (
    id varchar(36) primary key,
    checksum varchar(64) not null,
    finished_at timestamptz,
    migration_name varchar(255) not null,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz not null default now(),
    applied_steps_count integer not null default 0
  )`;

export function migrationsFolder(): string {
  return path.join(projectRoot(), "prisma/migrations");
}

export function readMigrations(): Migration[] {
  const folders = fs.readdirSync(migrationsFolder(), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders
    .map((folder) => folder.name)
    .sort()
    .map((name) => {
      const sql = fs.readFileSync(path.join(migrationsFolder(), name, "migration.sql"), "utf8");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

/** Applies the pending migrations, all or none, and returns their names. Safe when several processes start at once. */
export async function migrate(
  connection: pg.ClientBase,
  migrations: Migration[] = readMigrations(),
): Promise<string[]> {
  await connection.query("begin");
  try {
    const applied = await applyPendingMigrations(connection, migrations);
    await connection.query("commit");
    return applied;
  } catch (error) {
    await connection.query("rollback");
    throw error;
  }
}

/** As `migrate`, inside the caller's transaction. */
export async function applyPendingMigrations(connection: pg.ClientBase, migrations: Migration[]): Promise<string[]> {
  await connection.query("select pg_advisory_xact_lock($1)", [PRISMA_LOCK]);
  await connection.query(CREATE_HISTORY);
  const history = await readHistory(connection);
  for (const applied of history) assertKnown(applied, migrations);

  const pending = migrations.filter(({ name }) => !history.some((applied) => applied.name === name));
  if (pending.length > 0) await detachViews(connection);
  for (const { name, sql, checksum } of pending) {
    await connection.query(sql).catch((error: Error) => {
      throw new Error(`Migration ${name} failed, and the database is unchanged: ${error.message}`, { cause: error });
    });
    await connection.query(
      `insert into _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       values ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
  }
  return pending.map(({ name }) => name);
}

export async function readHistory(connection: pg.ClientBase): Promise<AppliedMigration[]> {
  const { rows } = await connection.query<AppliedMigration>(
    `select migration_name as name, checksum, finished_at is not null as finished
     from _prisma_migrations where rolled_back_at is null order by migration_name`,
  );
  return rows;
}

function assertKnown({ name, checksum, finished }: AppliedMigration, migrations: Migration[]): void {
  const migration = migrations.find((candidate) => candidate.name === name);
  if (!migration)
    throw new Error(`The database is from a newer release of Termgate (migration ${name}). Upgrade Termgate.`);
  if (!finished) throw new Error(`Migration ${name} was left unfinished. Restore the database from a backup.`);
  if (migration.checksum !== checksum)
    throw new Error(`Migration ${name} was edited after it was applied to this database.`);
}
