import { setTimeout as sleep } from "node:timers/promises";
import { findBehind } from "@/lib/features/reports/catch-up";
import { newRequestKey, sendSubmission } from "@/lib/features/uploads/client";
import { freePort } from "@/lib/platform/config/free-port";
import { disconnect, pool } from "@/lib/platform/db/client";
import { withConnection } from "@/lib/platform/db/with-connection";
import type { Lab } from "./lab";
import { Service, type Release } from "./service";
import { openFiles, type TermSet } from "./term-sets";

export interface Portal extends Lab {
  release: Release;
  url: string;
  web: Service;
  worker: Service;
}

const POLL_MS = 25;
const SEEDED_TABLES = ["User", "ApiToken", "Window"];
let opened = 0;

/** Runs `work` against a portal as it is deployed, on a fresh database. Meanwhile `pool()` reaches that database. */
export async function withPortal<Value>(
  lab: Lab,
  release: Release,
  work: (portal: Portal) => Promise<Value>,
): Promise<Value> {
  const name = `portal_${++opened}`;
  const urlOf = (database: string): string => Object.assign(new URL(lab.postgres.url), { pathname: database }).href;
  const administer = (sql: string): Promise<unknown> =>
    withConnection(urlOf("template1"), (connection) => connection.query(sql));
  const template = release.isEarlier ? "template0" : new URL(lab.postgres.url).pathname.slice(1);
  await administer(`CREATE DATABASE ${name} TEMPLATE "${template}"`);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  Object.assign(process.env, { DATABASE_URL: urlOf(name), TERMGATE_URL: url, PORT: String(port) });

  const portal = { ...lab, release, url, worker: new Service(release, "worker"), web: new Service(release, "web") };
  try {
    await Promise.all([portal.worker.ready, portal.web.ready]);
    if (release.isEarlier) await copySeed(lab);
    return await work(portal);
  } finally {
    await Promise.all([portal.worker.stop(), portal.web.stop(), disconnect()]);
    await administer(`DROP DATABASE ${name} WITH (FORCE)`);
  }
}

/** An earlier release takes the columns that it knows. */
async function copySeed({ postgres }: Lab): Promise<void> {
  for (const table of SEEDED_TABLES) {
    const { rows } = await withConnection(postgres.url, (seed) =>
      seed.query(`SELECT json_agg(t)::text AS json FROM "${table}" t`),
    );
    await pool().query(`INSERT INTO "${table}" SELECT * FROM json_populate_recordset(null::"${table}", $1)`, [
      rows[0].json,
    ]);
  }
}

/** Sends a set over HTTP as `termgate submit` does, and gives the submission's id. */
export async function send({ url, windowId, tokens }: Portal, set: TermSet): Promise<string> {
  const request = { windowId, requestKey: newRequestKey() };
  return (await sendSubmission(await openFiles(set), request, { url, token: tokens.get(set.college) })).id;
}

export async function until(isSo: () => Promise<boolean>): Promise<void> {
  const start = performance.now();
  // Asking takes CPU from the work, so it asks less often as time passes, and is at most 0.5% late.
  while (!(await isSo())) await sleep(Math.max(POLL_MS, (performance.now() - start) / 200));
}

export async function isUnfinished(submissionId: string | null = null): Promise<boolean> {
  const unfinished = `SELECT FROM "Result" WHERE "submissionId" = coalesce($1, "submissionId") AND state IN ('queued', 'running')`;
  return (await pool().query(unfinished, [submissionId])).rowCount !== 0;
}

export function untilVerdict(submissionId: string): Promise<void> {
  return until(async () => !(await isUnfinished(submissionId)));
}

/** Until the reports and SQL views hold what was accepted. Release 0.1.0's views had it with the verdict. */
export async function untilCaughtUp({ release }: Portal): Promise<void> {
  if (!release.isEarlier) await until(async () => (await findBehind()).length === 0);
}

export async function databaseBytes(): Promise<number> {
  const { rows } = await pool().query<{ bytes: number }>(
    "SELECT pg_database_size(current_database())::float8 AS bytes",
  );
  return rows[0].bytes;
}
