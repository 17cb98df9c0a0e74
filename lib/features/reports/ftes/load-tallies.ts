import type { ResultShare } from "@/lib/features/results/counts/load-counts";
import { db } from "@/lib/platform/db/client";
import { countHours, type Tally } from "@/lib/states/california/ftes/count-hours";
import { isAnyoneWaiting } from "../catch-up";
import { cachedByPart } from "../part-cache";
import { fromRecords } from "../part-source";

/** Raise this when a formula changes, so that stored tallies are made again. */
const METHOD = 1;

export const loadHours = cachedByPart(
  (share) => fromRecords(share, countHours),
  ({ sections, doubts }) => sections.length * 4 + doubts.length,
);

async function storeTally({ resultId, college }: ResultShare): Promise<Tally> {
  const { tally } = await loadHours({ resultId, college });
  await db().$executeRaw`
    INSERT INTO "PartHours" ("resultId", college, method, tally)
    VALUES (${resultId}, ${college}, ${METHOD}, ${JSON.stringify(tally)}::jsonb)
    ON CONFLICT ("resultId", college) DO UPDATE SET method = excluded.method, tally = excluded.tally`;
  return tally;
}

/** The tally of each share, in order. Those not yet stored are counted now, until `patienceMs` has passed. */
export async function loadTallies(
  shares: readonly ResultShare[],
  patienceMs = Infinity,
): Promise<(Tally | undefined)[]> {
  const deadline = Date.now() + patienceMs;
  const rows = await db().partHours.findMany({
    where: { resultId: { in: shares.map(({ resultId }) => resultId) }, method: METHOD },
  });
  const stored = new Map(rows.map((row) => [`${row.resultId} ${row.college}`, row.tally as Tally]));
  const tallies: (Tally | undefined)[] = [];
  let hasTime = true;
  for (const share of shares) {
    const found = stored.get(`${share.resultId} ${share.college}`);
    tallies.push(found ?? (hasTime ? await storeTally(share) : undefined));
    if (!found) hasTime = Date.now() < deadline;
  }
  return tallies;
}

/** Counts accepted hours before a report asks for them. It gives way to anyone awaiting a verdict. */
export async function tallyAhead(signal: AbortSignal): Promise<void> {
  const shares = await db().$queryRaw<ResultShare[]>`
    SELECT r."acceptedResultId" AS "resultId", o.code AS college
    FROM "Reporting" r JOIN "Window" w ON w.id = r."windowId" JOIN "Organization" o ON o.id = r."organizationId"
    WHERE w.collection = 'ca-term' AND o.kind <> 'district' AND r."acceptedResultId" IS NOT NULL
      AND NOT EXISTS (
        SELECT FROM "PartHours" WHERE ("resultId", college, method) = (r."acceptedResultId", o.code, ${METHOD}))
    ORDER BY 1 DESC`;
  for (const share of shares) {
    if (signal.aborted || (await isAnyoneWaiting())) return;
    await storeTally(share);
  }
}
