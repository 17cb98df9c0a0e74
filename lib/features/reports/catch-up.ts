import { METHOD } from "@/lib/features/results/counts/counts";
import { storeCounts } from "@/lib/features/results/counts/store-counts";
import { db } from "@/lib/platform/db/client";
import { fillViews } from "./views/fill-views";

/** For this long after a verdict, its reports and views give way to anyone who still awaits theirs. */
const PATIENCE_MS = 5 * 60_000;

interface Behind {
  windowId: string;
  organizationId: string;
  resultId: number | null;
  finishedAt: Date | null;
  counted: boolean;
  inViews: boolean;
}

/** Where the reports' counts or the SQL views do not yet hold the result that stands, longest waiting first. */
export function findBehind(): Promise<Behind[]> {
  return db().$queryRaw`
    SELECT * FROM (
      SELECT "windowId", "organizationId", r.id AS "resultId", r."finishedAt",
        r.id IS NULL OR EXISTS (SELECT FROM "PartCounts" WHERE "resultId" = r.id AND method = ${METHOD}) AS counted,
        r.id IS NOT DISTINCT FROM p."resultId" AS "inViews"
      FROM "Reporting" g FULL JOIN "ViewPart" p USING ("windowId", "organizationId")
      LEFT JOIN "Result" r ON r.id = g."acceptedResultId"
    ) standing
    WHERE NOT (counted AND "inViews") ORDER BY "finishedAt" NULLS FIRST`;
}

/** Whether a result of this submission stands, but is not yet in the SQL views. The caller has checked that it may be read. */
export async function isCatchingUp(submissionId: string): Promise<boolean> {
  const behind = await db().$queryRaw<unknown[]>`
    SELECT 1 FROM "Reporting" g JOIN "Result" r ON r.id = g."acceptedResultId" LEFT JOIN "ViewPart" p USING ("windowId", "organizationId")
    WHERE r."submissionId" = ${submissionId}::uuid AND r.id IS DISTINCT FROM p."resultId" LIMIT 1`;
  return behind.length > 0;
}

/** Counts accepted results before a report asks for them, and copies them into the SQL views. */
export async function catchUp(signal?: AbortSignal): Promise<void> {
  const counted = new Set<number>();
  const failures: unknown[] = [];
  let filled = false;
  for (const { windowId, organizationId, resultId, finishedAt, ...has } of await findBehind()) {
    const canWait = finishedAt !== null && Date.now() - finishedAt.getTime() < PATIENCE_MS;
    if (signal?.aborted || (canWait && (await isAnyoneWaiting()))) break;
    try {
      if (resultId && !has.counted && !counted.has(resultId)) await storeCounts(resultId);
      if (resultId) counted.add(resultId);
      if (!has.inViews) await fillViews(windowId, organizationId, signal);
      filled ||= !has.inViews;
    } catch (error) {
      // One result that cannot be read must not hold back the others.
      if (!signal?.aborted) failures.push(error);
    }
  }
  // Until then the planner would take the new rows for a handful.
  if (filled) await db().$executeRaw`ANALYZE (SKIP_LOCKED) "ViewPart", "ViewRow"`;
  if (failures.length > 0) throw failures[0];
}

export async function isAnyoneWaiting(): Promise<boolean> {
  return (await db().result.count({ where: { state: { in: ["queued", "running"] } } })) > 0;
}
