import { z } from "zod";
import { type Actor, invalidField, openWindow, parseInput, Refusal } from "@/lib/access";
import { windowTitle } from "@/lib/features/windows/describe-window";
import { db } from "@/lib/platform/db/client";
import { enqueue } from "@/lib/platform/queue";
import { FIX_PROBLEMS_FIRST } from "../change-draft";
import { checkDraft } from "../check-draft";
import { auditDraft, findDraft } from "../find-draft";

export const trialInput = z.object({ windowId: z.string("Choose a window.").min(1, "Choose a window.") });

/** Queues a trial of the draft on a window's latest submissions, in place of any earlier one on that window. */
export async function startTrial(actor: Actor, id: unknown, input: unknown): Promise<void> {
  const draft = await findDraft(actor, id);
  const { windowId } = parseInput(trialInput, input);
  const window = await openWindow(actor, windowId);
  if (window.state !== draft.state) throw invalidField("windowId", "That window is another state's.");
  if ((await checkDraft(draft)).problems.length > 0) throw new Refusal("conflict", FIX_PROBLEMS_FIRST);
  const submissions = await db().submission.findMany({
    where: { reportings: { some: { windowId } }, currentResultId: { not: null }, prunedAt: null },
    orderBy: { createdAt: "asc" },
    select: { id: true },
  });
  if (submissions.length === 0) throw invalidField("windowId", "That window has no checked submission to try it on.");

  await db().$transaction(async (tx) => {
    // Updating the draft's row makes two admins who ask at once take turns.
    await tx.ruleDraft.updateMany({ where: { id: draft.id }, data: { updatedAt: draft.updatedAt } });
    await tx.ruleTrial.deleteMany({ where: { draftId: draft.id, windowId } });
    const trial = await tx.ruleTrial.create({
      data: { draftId: draft.id, windowId, source: draft.source, submissionIds: submissions.map((each) => each.id) },
    });
    await enqueue(tx, "rule-trial", { trialId: trial.id });
    await auditDraft(tx, actor, draft, "tried", `Began a trial on ${windowTitle(window)}.`);
  });
}
