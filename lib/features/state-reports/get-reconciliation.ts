import type { Actor } from "@/lib/access";
import { type Purpose, resultViewFor } from "@/lib/access/masking";
import { openResult } from "@/lib/features/results/queries/open-result";
import { openOriginal } from "@/lib/features/uploads/open-original";
import { db } from "@/lib/platform/db/client";
import { readStateReport } from "@/lib/states/california/reconcile/read-state-report";
import type { Reconciliation } from "@/lib/states/california/reconcile/types";
import { reconcileResult } from "./reconcile-result";

export interface StoredReconciliation extends Reconciliation {
  uploaderName: string;
  uploadedAt: string;
}

/** The state's report beside the version's current result. Null when there is none for the caller. */
export async function getReconciliation(
  actor: Actor,
  submissionId: string,
  purpose: Purpose = "page",
): Promise<StoredReconciliation | null> {
  const open = await openResult(actor, submissionId);
  const report = open && (await db().stateReport.findUnique({ where: { submissionId }, include: { original: true } }));
  if (!open || !report?.original) return null;
  const all = await readStateReport(openOriginal(report.original));
  const { colleges } = open.opened;
  // A college reads only its own rows of its district's report, so each must say whose it is.
  if (colleges && all.some(({ college }) => !college)) return null;
  const rows = colleges ? all.filter(({ college }) => colleges.includes(college)) : all;
  const outcome = await reconcileResult(resultViewFor(actor, purpose, open), open, rows);
  return { ...outcome, uploaderName: report.uploaderName, uploadedAt: report.createdAt.toISOString() };
}
