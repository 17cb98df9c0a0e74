import type { Transaction } from "@/lib/platform/db/client";
import type { Result } from "@/lib/platform/db/generated/client";
import { log } from "@/lib/platform/log";
import { lockSubmission } from "@/lib/features/windows";
import { queueResult, type ValidationQueue } from "@/lib/features/results/queue-result";
import { onResultFinished } from "@/lib/features/review/on-result-finished";

export const MAX_ATTEMPTS = 4;

/** Queues the next attempt, or after the last one marks the result failed. The caller holds the result's lock. */
export async function failAttempt(tx: Transaction, attempt: Result, failure: string): Promise<void> {
  const { id, submissionId, attempts } = attempt;
  await lockSubmission(tx, submissionId);
  const { count } = await tx.result.updateMany({ where: { id, state: "running", attempts }, data: { failure } });
  if (count === 0) return;
  if (attempts < MAX_ATTEMPTS) return queueResult(tx, attempt, { delaySeconds: attempts - 1 });
  await tx.result.update({ where: { id }, data: { state: "failed", stage: null, finishedAt: new Date() } });
  // Whatever broke the attempts may break the notice too, and the failure must stand without it.
  await tx.$executeRaw`SAVEPOINT announce`;
  await onResultFinished(tx, id).catch(async (error: unknown) => {
    log.error({ err: error, resultId: id }, "could not announce a failed validation");
    await tx.$executeRaw`ROLLBACK TO SAVEPOINT announce`;
  });
}

/** For a worker that is stopping, or a result that belongs in another queue: the attempt does not count. */
export async function returnAttempt(tx: Transaction, attempt: Result, queue?: ValidationQueue): Promise<void> {
  const { id, attempts } = attempt;
  const { count } = await tx.result.updateMany({
    where: { id, state: "running", attempts },
    data: { attempts: attempts - 1 },
  });
  if (count > 0) await queueResult(tx, attempt, { queue });
}
