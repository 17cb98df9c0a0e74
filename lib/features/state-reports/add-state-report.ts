import { z } from "zod";
import { type Actor, authorize, invalidField, parseInput, recordAudit, Refusal } from "@/lib/access";
import { resultViewFor } from "@/lib/access/masking";
import { lockSubmission } from "@/lib/features/windows/lock-reporting";
import { openResult } from "@/lib/features/results/queries/open-result";
import { findUpload } from "@/lib/features/uploads/find-upload";
import { openOriginal } from "@/lib/features/uploads/open-original";
import { sealText } from "@/lib/features/windows/typed-text";
import { db } from "@/lib/platform/db/client";
import { formatCount } from "@/lib/shared/format";
import { readStateReport } from "@/lib/states/california/reconcile/read-state-report";
import { reconcileResult } from "./reconcile-result";

export const stateReportInput = z.object({
  uploadId: z.string("Choose a file.").describe("A completed upload of the state's CSV of errors."),
});

/** Keeps the state's report with the version that it is about. One that is about other files is refused. */
export async function addStateReport(actor: Actor, submissionId: string, input: unknown): Promise<void> {
  authorize(actor, "submission:create");
  const open = await openResult(actor, submissionId);
  if (!open) throw new Refusal("conflict", "This version has no verdict yet.");
  const { submission, whole } = open.opened;
  if (!whole) throw new Refusal("forbidden", "Your district sent these files, so its staff add the state's report.");
  if (submission.window.state !== "CA") throw new Refusal("conflict", "Only California sends back an error report.");
  const pruned = new Refusal("conflict", "This version's records were removed when its retention period ended.");
  if (submission.prunedAt) throw pruned;
  const upload = await findUpload(actor, parseInput(stateReportInput, input).uploadId);
  if (!upload.completedAt) throw new Refusal("conflict", "The report has not finished uploading.");

  const rows = await readStateReport(openOriginal(upload));
  const { mismatch, gaps } = await reconcileResult(resultViewFor(actor, "page", open), open, rows);
  if (mismatch) throw invalidField("file", mismatch);
  const id = crypto.randomUUID();
  const sealedGaps = await sealText(JSON.stringify(gaps), id);
  await db().$transaction(async (tx) => {
    await lockSubmission(tx, submissionId);
    if ((await tx.submission.count({ where: { id: submissionId, prunedAt: null } })) === 0) throw pruned;
    await tx.stateReport.deleteMany({ where: { submissionId } });
    await tx.stateReport.create({
      data: { id, submissionId, originalId: upload.id, uploaderName: actor.name, sealedGaps },
    });
    await recordAudit(tx, actor, {
      action: "upload.state-report",
      summary: `Added the state's report, of ${formatCount(rows.length, "row")}, to version ${submission.version}.`,
      organizationId: submission.organizationId,
      subject: submissionId,
    });
  });
}
