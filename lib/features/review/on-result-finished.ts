import type { Transaction } from "@/lib/platform/db/client";
import type { Submission } from "@/lib/platform/db/generated/client";
import { lockSubmission } from "@/lib/features/windows/lock-reporting";
import { announceResult } from "./announce-result";
import { applyWaivers } from "./apply-waivers";
import { markLatest } from "./on-submission-created";
import { settleAcceptedResult } from "./settle-accepted-result";

/** Moves each college in a result on to its new standing, and tells the people concerned. */
export async function onResultFinished(tx: Transaction, resultId: number): Promise<void> {
  const { submission, parts, state } = await tx.result.findUniqueOrThrow({
    where: { id: resultId },
    select: { state: true, submission: true, parts: { select: { organizationId: true } } },
  });
  await lockSubmission(tx, submission.id);
  if (state === "done") {
    if (submission.currentResultId !== resultId) return;
    await applyWaivers(tx, resultId);
    for (const { organizationId } of parts) {
      await takePlaceOfOlder(tx, submission, organizationId);
      await settleAcceptedResult(tx, submission.windowId, organizationId);
    }
  }
  await announceResult(tx, resultId);
}

/** Which colleges a district's version holds is known only now, and validations can finish out of order. */
async function takePlaceOfOlder(tx: Transaction, submission: Submission, organizationId: string): Promise<void> {
  const { windowId } = submission;
  const latest = await tx.submission.findFirst({ where: { reportings: { some: { windowId, organizationId } } } });
  const isNewer =
    !latest ||
    (latest.organizationId === submission.organizationId
      ? submission.version > latest.version
      : submission.createdAt > latest.createdAt);
  if (isNewer) await markLatest(tx, windowId, organizationId, submission.id);
}
