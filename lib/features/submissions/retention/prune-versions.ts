import { recordAudit } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import { removeRows } from "@/lib/features/results/storing/remove-rows";
import { lockSubmission } from "@/lib/features/windows";

const PRUNE_TIMEOUT_MS = 600_000;

/** Removes the records, findings and originals of versions past their state's retention period, and counts them. */
export async function pruneVersions(signal?: AbortSignal): Promise<number> {
  let pruned = 0;
  for (const id of await findExpired(db(), null)) {
    if (signal?.aborted) break;
    if (await db().$transaction((tx) => prune(tx, id), { timeout: PRUNE_TIMEOUT_MS })) pruned++;
  }
  return pruned;
}

/** Never one that is certified, is a college's latest, stands in reports and later terms, or is being checked. */
async function findExpired(tx: Transaction, only: string | null): Promise<string[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT s.id FROM "Submission" s
    JOIN "Window" w ON w.id = s."windowId"
    JOIN "Retention" retention ON retention.state = w.state
    WHERE s."prunedAt" IS NULL AND (${only}::uuid IS NULL OR s.id = ${only}::uuid)
      AND EXISTS (
        SELECT FROM "Submission" newer
        WHERE (newer."windowId", newer."organizationId") = (s."windowId", s."organizationId")
          AND newer.version > s.version AND newer."createdAt" < now() - make_interval(days => retention."keepDays"))
      AND NOT EXISTS (SELECT FROM "Certification" WHERE "submissionId" = s.id)
      AND NOT EXISTS (SELECT FROM "Reporting" WHERE "latestSubmissionId" = s.id)
      AND NOT EXISTS (
        SELECT FROM "Result" r
        WHERE r."submissionId" = s.id AND (
          r.state IN ('queued', 'running') OR EXISTS (SELECT FROM "Reporting" WHERE "acceptedResultId" = r.id)))
    ORDER BY s."createdAt"`;
  return rows.map(({ id }) => id);
}

async function prune(tx: Transaction, submissionId: string): Promise<boolean> {
  await lockSubmission(tx, submissionId);
  if ((await findExpired(tx, submissionId)).length === 0) return false;

  const prunedAt = new Date();
  const { version, organizationId, results } = await tx.submission.update({
    where: { id: submissionId },
    data: { prunedAt },
    include: { results: { select: { id: true } } },
  });
  await removeRows(
    tx,
    results.map(({ id }) => id),
  );

  // A later version may have kept some of its files. The lock waits for one that is taking them now.
  await tx.$executeRaw`
    SELECT FROM "Original" WHERE id IN (SELECT "originalId" FROM "SubmissionFile" WHERE "submissionId" = ${submissionId}::uuid)
    ORDER BY id FOR NO KEY UPDATE`;
  const unneeded = { uses: { some: { submissionId }, none: { submission: { prunedAt: null } } } };
  await tx.originalChunk.deleteMany({ where: { original: unneeded } });
  await tx.original.updateMany({ where: unneeded, data: { prunedAt, storedBytes: 0 } });
  // The sweep of unused uploads then removes the file.
  await tx.stateReport.updateMany({ where: { submissionId }, data: { originalId: null } });

  await recordAudit(tx, null, {
    action: "upload.pruned",
    summary: `Removed the records, findings and files of version ${version}, whose retention period had ended.`,
    organizationId,
    subject: submissionId,
  });
  return true;
}
