import { type Actor, authorize, can, notFound, organizationScope, windowScope } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { calendar } from "@/lib/states/washington/calendar";

export interface QuarterSummary {
  windowId: string;
  quarter: string;
  providers: number;
  /** For staff, the result that stands for their provider. Null for those who read the state's summary. */
  own: { submissionId: string; result: number } | null;
}

/** The quarters that have accepted WABERS+ data in the caller's scope, newest first. */
export async function listSummaries(actor: Actor): Promise<QuarterSummary[]> {
  authorize(actor, "report:read");
  if (!actor.states.includes("WA")) throw notFound("report");
  const accepted = { acceptedResultId: { not: null }, organization: organizationScope(actor) };
  const windows = await db().window.findMany({
    where: { collection: "wa-wabers", reportings: { some: accepted }, ...windowScope(actor) },
    select: { id: true, term: true, reportings: { where: accepted, select: { acceptedResultId: true } } },
  });
  const ownIds = can(actor, "report:statewide") ? [] : windows.map(({ reportings }) => reportings[0].acceptedResultId!);
  const results = await db().result.findMany({
    where: { id: { in: ownIds } },
    select: { id: true, number: true, submissionId: true },
  });
  return windows
    .sort((a, b) => calendar.order(b.term) - calendar.order(a.term))
    .map(({ id, term, reportings }) => {
      const result = results.find((candidate) => candidate.id === reportings[0].acceptedResultId);
      const own = result ? { submissionId: result.submissionId, result: result.number } : null;
      return { windowId: id, quarter: calendar.describe(term), providers: reportings.length, own };
    });
}
