import type { Transaction } from "@/lib/platform/db/client";

/**
 * Makes acts on one college's reporting take turns, until the transaction ends. A district and its colleges share
 * a lock, since one submission can speak for them all. Take it before reading the state that the act depends on.
 */
export async function lockReporting(tx: Transaction, windowId: string, organizationId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${windowId}::uuid::text, 0))`;
  await tx.$executeRaw`
    SELECT pg_advisory_xact_lock(hashtextextended(${windowId}::uuid::text || COALESCE("districtId", id), 0))
    FROM "Organization" WHERE id = ${organizationId}`;
}

export async function lockSubmission(tx: Transaction, submissionId: string): Promise<void> {
  const { windowId, organizationId } = await tx.submission.findUniqueOrThrow({ where: { id: submissionId } });
  await lockReporting(tx, windowId, organizationId);
}

/** Waits for every college's acts in a window, and holds new ones back, while its set-up changes. */
export async function lockWindow(tx: Transaction, windowId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${windowId}::uuid::text, 0))`;
}
