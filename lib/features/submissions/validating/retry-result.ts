import { authorize, notFound, recordAudit, Refusal, submissionScope, parseInput, type Actor } from "@/lib/access";
import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import { lockSubmission } from "@/lib/features/windows";
import { queueResult } from "@/lib/features/results/queue-result";

const idSchema = z.coerce.number().pipe(z.int32());

/** Gives a validation that failed by our fault a fresh set of attempts. */
export async function retryResult(actor: Actor, resultId: unknown): Promise<void> {
  authorize(actor, "jobs:manage");
  const id = parseInput(idSchema, resultId);
  await db().$transaction(async (tx) => {
    const result = await tx.result.findFirst({
      where: { id, submission: submissionScope(actor) },
      include: { submission: true },
    });
    if (!result) throw notFound("validation");
    const { submission } = result;
    await lockSubmission(tx, submission.id);
    const { count } = await tx.result.updateMany({
      where: { id, state: "failed", submission: { prunedAt: null } },
      data: { attempts: 0, failure: null, finishedAt: null },
    });
    if (count === 0) throw new Refusal("conflict", "That validation is no longer waiting for a retry.");
    await queueResult(tx, result);
    await recordAudit(tx, actor, {
      action: "upload.retried",
      summary: `Retried the failed validation of version ${submission.version}.`,
      organizationId: submission.organizationId,
      subject: submission.id,
    });
  });
}
