import type { Transaction } from "@/lib/platform/db/client";
import { announceLapse } from "./announce-lapse";

/** A new version takes the last one's place at once, so that one can no longer be certified or approved. */
export async function onSubmissionCreated(tx: Transaction, submissionId: string): Promise<void> {
  const { windowId, organizationId } = await tx.submission.findUniqueOrThrow({ where: { id: submissionId } });
  await markLatest(tx, windowId, organizationId, submissionId);
}

export async function markLatest(
  tx: Transaction,
  windowId: string,
  organizationId: string,
  latestSubmissionId: string,
): Promise<void> {
  await announceLapse(tx, windowId, organizationId, latestSubmissionId);
  await tx.reporting.upsert({
    where: { windowId_organizationId: { windowId, organizationId } },
    create: { windowId, organizationId, latestSubmissionId },
    update: { latestSubmissionId },
  });
}
