import type { Finding } from "@/lib/engine/validation/types";
import type { Transaction } from "@/lib/platform/db/client";

/** Gives the stored finding of one college's quality edit another severity and message, as a waiver does. */
export async function restateFinding(
  tx: Transaction,
  resultId: number,
  college: string,
  { edit, severity, message }: Pick<Finding, "edit" | "severity" | "message">,
): Promise<void> {
  await tx.finding.updateMany({ where: { resultId, position: { lt: 0 }, edit, college }, data: { severity, message } });
  await tx.findingGroup.updateMany({ where: { resultId, edit, college }, data: { severity } });
}
