import { pool } from "@/lib/platform/db/client";
import { expectRight } from "./expect-right";
import { send, untilVerdict, type Portal } from "./portal";
import type { TermSet, TermSets } from "./term-sets";

/** The ids of two versions of the large term with an error on every record, or of one. Those stored already will do. */
export async function faultyVersions(sets: TermSets, portal: Portal, count: 1 | 2): Promise<string[]> {
  const set = sets.large("every-record");
  const { rows } = await pool().query<{ id: string }>(
    `SELECT "submissionId" AS id FROM "Result" WHERE verdict = 'rejected' AND "recordCount" = $1 ORDER BY "Result".id`,
    [set.records],
  );
  const ids = rows.map(({ id }) => id).slice(-count);
  if (ids.length === 0) ids.push(await store(portal, set));
  if (ids.length < count) ids.push(await store(portal, sets.reversed(set)));
  return ids;
}

async function store(portal: Portal, set: TermSet): Promise<string> {
  const id = await send(portal, set);
  await untilVerdict(id);
  await expectRight(portal, id, set);
  return id;
}
