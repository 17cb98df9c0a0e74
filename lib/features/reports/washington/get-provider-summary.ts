import { type Actor, can, notFound, openSubmission } from "@/lib/access";
import type { Purpose } from "@/lib/access/masking";
import { openResult, type ResultQuery } from "@/lib/features/results/queries/open-result";
import { SHOW_ALL, SUPPRESS } from "../suppress";
import { type ApprovedResult, findApprovedResults } from "./find-approved-results";
import { summarizeWabers, type WabersSummary } from "./summarize-wabers";
import { tallyStudents } from "./tally";

export interface ProviderSummary {
  summary: WabersSummary;
  /** This is the approved result that stands as the quarter's snapshot. */
  isSnapshot: boolean;
  /** Another version that is the snapshot in its place. */
  snapshot: ApprovedResult | null;
}

/** Null while the submission has no result, or once its records are no longer kept. */
export async function getProviderSummary(
  actor: Actor,
  id: string,
  query: ResultQuery = {},
  purpose: Purpose = "page",
): Promise<ProviderSummary | null> {
  const open = await openResult(actor, id, query);
  const { submission } = open?.opened ?? (await openSubmission(actor, id));
  if (submission.window.collection !== "wa-wabers") throw notFound("summary");
  if (!open || submission.prunedAt) return null;

  const tallies = await tallyStudents(open.chosen.map(({ college }) => ({ resultId: open.result.id, college })));
  const approved = (await findApprovedResults(submission.windowId, [submission.organizationId])).get(
    submission.organizationId,
  );
  const isSnapshot = approved?.resultId === open.result.id;
  // Ethnicity and sex are Category 3 data.
  const show = purpose === "page" || can(actor, "confidential:export") ? SHOW_ALL : SUPPRESS;
  return { summary: summarizeWabers(tallies, show), isSnapshot, snapshot: isSnapshot ? null : (approved ?? null) };
}
