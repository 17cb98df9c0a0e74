import { recordAudit, type Actor } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import type { Decision } from "@/lib/platform/db/generated/enums";
import { notify } from "@/lib/features/notices";
import { insertComment } from "./insert-comment";
import type { Version, VersionPart } from "./load-version";
import { settleAcceptedResult } from "./settle-accepted-result";
import { applyWaivers } from "./apply-waivers";

/** Writes a reviewer's decision on one certified part, with all that follows from it. */
export async function recordDecision(
  tx: Transaction,
  actor: Actor,
  { submission, window }: Version,
  { organization, certified }: VersionPart,
  { decision, comment }: { decision: Decision; comment?: string },
): Promise<void> {
  const organizationId = organization.id;
  await tx.certifiedPart.update({
    where: { certificationId_organizationId: { certificationId: certified!.certificationId, organizationId } },
    data: { decision, deciderName: actor.name, decidedAt: new Date() },
  });
  // A waiver may have been revoked while the approval kept the result as it was.
  if (certified!.decision === "approved") await applyWaivers(tx, certified!.certification.resultId);
  await settleAcceptedResult(tx, window.id, organizationId);
  if (comment)
    await insertComment(tx, actor, {
      windowId: window.id,
      submissionId: submission.id,
      organizationId,
      text: comment,
      decision,
    });

  const withdrawn = certified!.decision === "approved";
  const did = withdrawn ? "withdrew the approval of" : decision;
  const news = `${actor.name} ${did} version ${submission.version} for ${organization.name}.`;
  await recordAudit(tx, actor, {
    action: `decision.${decision}`,
    summary: `${window.title}. ${news}`,
    organizationId,
    subject: submission.id,
  });
  await notify(tx, {
    to: { staffOf: [organizationId, submission.organizationId], userIds: [certified!.certification.signerId] },
    subject: `${window.title}, version ${submission.version}, ${withdrawn ? "is no longer approved" : `was ${decision}`}`,
    body: comment ? `${news} Read the comment on the submission's page.` : news,
    path: `/submissions/${submission.id}`,
  });
}
