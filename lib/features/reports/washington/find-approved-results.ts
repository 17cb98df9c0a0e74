import { db } from "@/lib/platform/db/client";

export interface ApprovedResult {
  resultId: number;
  submissionId: string;
  version: number;
  /** The number of the result within its submission. */
  result: number;
}

/** Each provider's snapshot of the quarter: the result last approved, by organization id. */
export async function findApprovedResults(
  windowId: string,
  organizationIds: readonly string[],
): Promise<Map<string, ApprovedResult>> {
  const approved = await db().certifiedPart.findMany({
    where: {
      decision: "approved",
      organizationId: { in: [...organizationIds] },
      certification: { submission: { windowId } },
    },
    select: {
      organizationId: true,
      certification: { select: { resultId: true, submission: { select: { id: true, version: true } } } },
    },
    orderBy: { certification: { number: "asc" } },
  });
  const results = await db().result.findMany({
    where: { id: { in: approved.map(({ certification }) => certification.resultId) } },
    select: { id: true, number: true },
  });
  const numbers = new Map(results.map(({ id, number }) => [id, number]));
  return new Map(
    approved.map(({ organizationId, certification: { resultId, submission } }) => [
      organizationId,
      { resultId, submissionId: submission.id, version: submission.version, result: numbers.get(resultId)! },
    ]),
  );
}
