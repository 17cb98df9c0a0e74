import { db } from "@/lib/platform/db/client";
import { METHOD } from "./counts";
import { storeCounts } from "./store-counts";

/** Counts accepted results before a report asks for them, newest first. It gives way to anyone awaiting a verdict. */
export async function countAhead(signal: AbortSignal): Promise<void> {
  const uncounted = await db().$queryRaw<{ id: number }[]>`
    SELECT DISTINCT "acceptedResultId" AS id FROM "Reporting"
    WHERE "acceptedResultId" IS NOT NULL
      AND NOT EXISTS (SELECT FROM "PartCounts" WHERE "resultId" = "acceptedResultId" AND method = ${METHOD})
    ORDER BY id DESC`;
  for (const { id } of uncounted) {
    if (signal.aborted || (await db().result.count({ where: { state: { in: ["queued", "running"] } } }))) return;
    await storeCounts(id);
  }
}
