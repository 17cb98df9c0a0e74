import { z } from "zod";
import { type Actor, authorize, notFound, openWindow, organizationScope, parseInput } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { describeWindow, type WindowView } from "@/lib/features/windows/describe-window";
import { SUPPRESS } from "../suppress";
import { findApprovedResults } from "./find-approved-results";
import { type Participation, participationOf, summarizeWabers, type WabersSummary } from "./summarize-wabers";
import { tallyStudents } from "./tally";

export const stateSummaryQuery = z.object({
  include: z
    .enum(["accepted", "approved"])
    .default("accepted")
    .describe("Approved snapshots only, or also the newest accepted version of each provider that has none."),
});

export interface ProviderLine extends Participation {
  code: string;
  name: string;
  submissionId: string;
  version: number;
  /** The number of the result that is counted. */
  result: number;
  isSnapshot: boolean;
}

export interface StateSummary {
  window: WindowView;
  summary: WabersSummary;
  providers: ProviderLine[];
}

export async function getStateSummary(
  actor: Actor,
  windowId: string,
  input: z.input<typeof stateSummaryQuery> = {},
): Promise<StateSummary> {
  authorize(actor, "report:statewide");
  const { include } = parseInput(stateSummaryQuery, input);
  const window = await openWindow(actor, windowId);
  if (window.collection !== "wa-wabers") throw notFound("summary");

  const reportings = await db().reporting.findMany({
    where: { windowId, acceptedResultId: { not: null }, organization: organizationScope(actor) },
    select: { acceptedResultId: true, organization: { select: { id: true, code: true, name: true } } },
    orderBy: { organization: { name: "asc" } },
  });
  const approved = await findApprovedResults(
    windowId,
    reportings.map(({ organization }) => organization.id),
  );
  const shares = reportings
    .map(({ acceptedResultId, organization: { id, code, name } }) => ({
      resultId: acceptedResultId!,
      college: code,
      name,
      isSnapshot: approved.has(id),
    }))
    .filter(({ isSnapshot }) => isSnapshot || include === "accepted");
  const tallies = await tallyStudents(shares);
  const results = await db().result.findMany({
    where: { id: { in: shares.map(({ resultId }) => resultId) } },
    select: { id: true, number: true, submission: { select: { id: true, version: true } } },
  });

  const participation = participationOf(
    shares.map(({ college }) => tallies.filter((tally) => tally.college === college)),
    SUPPRESS,
  );
  const providers = shares.map(({ resultId, college, name, isSnapshot }, index): ProviderLine => {
    const { number, submission } = results.find(({ id }) => id === resultId)!;
    return {
      code: college,
      name,
      submissionId: submission.id,
      version: submission.version,
      result: number,
      isSnapshot,
      ...participation[index],
    };
  });
  return { window: describeWindow(window), summary: summarizeWabers(tallies, SUPPRESS), providers };
}
