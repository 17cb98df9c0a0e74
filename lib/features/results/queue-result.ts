import type { Transaction } from "@/lib/platform/db/client";
import { enqueue, type QueueName } from "@/lib/platform/queue";

// Compressed size measures the work alike for plain files and for archives.
const SMALL_BYTES = 300_000;
const MEDIUM_BYTES = 5_000_000;

export type ValidationQueue = Extract<QueueName, `validate-${string}`>;

/** Files of few bytes can still hold millions of like lines. Past these counts, they move to the large queue. */
export const MOST_RECORDS = { "validate-small": 100_000, "validate-medium": 600_000 };

export async function addResult(tx: Transaction, submissionId: string, number: number): Promise<number> {
  const result = await tx.result.create({ data: { submissionId, number }, select: { id: true, submissionId: true } });
  await queueResult(tx, result);
  return result.id;
}

/** Gives a result a job, in the queue for its size, so that small submissions never wait behind large ones. */
export async function queueResult(
  tx: Transaction,
  { id, submissionId }: { id: number; submissionId: string },
  { delaySeconds = 0, queue }: { delaySeconds?: number; queue?: ValidationQueue } = {},
): Promise<void> {
  const { _sum } = await tx.original.aggregate({
    where: { uses: { some: { submissionId } } },
    _sum: { storedBytes: true },
  });
  const jobId = await enqueue(tx, queue ?? queueFor(_sum.storedBytes ?? 0), { resultId: id }, { delaySeconds });
  await tx.result.update({
    where: { id },
    data: { state: "queued", jobId, stage: null, progress: 0, recordCount: 0 },
    select: { id: true },
  });
}

function queueFor(storedBytes: number): ValidationQueue {
  if (storedBytes <= SMALL_BYTES) return "validate-small";
  return storedBytes <= MEDIUM_BYTES ? "validate-medium" : "validate-large";
}
