import { Refusal } from "@/lib/access";
import type { Transaction } from "@/lib/platform/db/client";
import { lockSubmission } from "@/lib/features/windows";
import { addResult } from "./queue-result";

/** Queues a new result under today's rules and settings, and gives its id. Earlier results are kept. */
export async function revalidate(tx: Transaction, submissionId: string): Promise<number> {
  await lockSubmission(tx, submissionId);
  const { prunedAt } = await tx.submission.findUniqueOrThrow({ where: { id: submissionId } });
  if (prunedAt) throw new Refusal("conflict", "This version's files were removed when its retention period ended.");
  const last = await tx.result.findFirstOrThrow({ where: { submissionId }, orderBy: { number: "desc" } });
  return addResult(tx, submissionId, last.number + 1);
}
