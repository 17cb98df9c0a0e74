import type { Transaction } from "@/lib/platform/db/client";

/** Removes results' records and findings. Their verdicts and totals remain. */
export async function removeRows(tx: Transaction, resultIds: number[]): Promise<void> {
  await tx.sealedBlock.deleteMany({ where: { resultId: { in: resultIds } } });
}
