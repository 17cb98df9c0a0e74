import type { Transaction } from "@/lib/platform/db/client";
import { enqueue } from "@/lib/platform/queue";
import { stands } from "./status";

/**
 * Decides which result stands for a college in reports and later terms: the last one approved, or else its newest
 * accepted version. A return withdraws that version and those before it, until the college certifies again.
 */
export async function settleAcceptedResult(tx: Transaction, windowId: string, organizationId: string): Promise<void> {
  const acceptedResultId = await findAcceptedResult(tx, windowId, organizationId);
  await tx.reporting.updateMany({ where: { windowId, organizationId }, data: { acceptedResultId } });
  // Also when nothing changed: an earlier job may have given way to this validation.
  await enqueue(tx, "count-for-reports", {});
}

async function findAcceptedResult(tx: Transaction, windowId: string, organizationId: string): Promise<number | null> {
  const certified = await tx.certifiedPart.findMany({
    where: { organizationId, certification: { submission: { windowId } } },
    select: { decision: true, certification: { select: { submissionId: true, resultId: true } } },
    orderBy: { certification: { number: "desc" } },
  });
  const approved = certified.find(({ decision }) => decision === "approved");
  if (approved) return approved.certification.resultId;

  const versions = await tx.submission.findMany({
    where: { windowId, prunedAt: null, currentResult: { parts: { some: { organizationId } } } },
    select: {
      id: true,
      currentResult: { select: { parts: { where: { organizationId }, select: { resultId: true, verdict: true } } } },
    },
    orderBy: [{ createdAt: "desc" }, { version: "desc" }],
  });
  for (const { id, currentResult } of versions) {
    const signed = certified.find(({ certification }) => certification.submissionId === id);
    if (signed?.decision === "returned") return null;
    const part = currentResult?.parts[0];
    if (part && stands(part.verdict)) return signed?.certification.resultId ?? part.resultId;
  }
  return null;
}
