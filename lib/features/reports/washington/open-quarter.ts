import { z } from "zod";
import { type Actor, authorize, notFound, openWindow, organizationScope, parseInput } from "@/lib/access";
import type { ResultShare } from "@/lib/features/results/counts/load-counts";
import { db } from "@/lib/platform/db/client";
import type { Window } from "@/lib/platform/db/generated/client";
import { findApprovedResults } from "./find-approved-results";

export const quarterQuery = z.object({
  include: z
    .enum(["accepted", "approved"])
    .default("accepted")
    .describe("Approved snapshots only, or also the newest accepted version of each provider that has none."),
});

export interface StandingVersion extends ResultShare {
  name: string;
  submissionId: string;
  version: number;
  /** The number of the result that is counted. */
  result: number;
  isSnapshot: boolean;
}

/** The result that stands for each provider in a Washington window, for those who read statewide reports. */
export async function openQuarter(
  actor: Actor,
  windowId: string,
  input: z.input<typeof quarterQuery>,
  collections: readonly string[] = ["wa-wabers"],
): Promise<{ window: Window; shares: StandingVersion[] }> {
  authorize(actor, "report:statewide");
  const { include } = parseInput(quarterQuery, input);
  const window = await openWindow(actor, windowId);
  if (!collections.includes(window.collection)) throw notFound("report");

  const reportings = await db().reporting.findMany({
    where: {
      windowId,
      acceptedResultId: { not: null },
      organization: { kind: { not: "district" }, ...organizationScope(actor) },
    },
    select: { acceptedResultId: true, organization: { select: { id: true, code: true, name: true } } },
    orderBy: { organization: { name: "asc" } },
  });
  const approved = await findApprovedResults(
    windowId,
    reportings.map(({ organization }) => organization.id),
  );
  const results = await db().result.findMany({
    where: { id: { in: reportings.map(({ acceptedResultId }) => acceptedResultId!) } },
    select: { id: true, number: true, submissionId: true, submission: { select: { version: true } } },
  });
  const shares = reportings.map(({ acceptedResultId, organization: { id, code, name } }) => {
    const { id: resultId, number, submissionId, submission } = results.find(({ id }) => id === acceptedResultId)!;
    return { resultId, college: code, name, submissionId, ...submission, result: number, isSnapshot: approved.has(id) };
  });
  return { window, shares: shares.filter(({ isSnapshot }) => isSnapshot || include === "accepted") };
}
