import { type Actor, notFound, openSubmission } from "@/lib/access";
import { openResult, type ResultQuery } from "@/lib/features/results/queries/open-result";
import type { Window } from "@/lib/platform/db/generated/client";
import { estimateFtes } from "@/lib/states/california/ftes/estimate";
import type { Ftes } from "@/lib/states/california/ftes/schema";
import { NoRecords } from "../part-source";
import { describeColleges, type FtesCollege, tallyColleges } from "./load-colleges";

export async function openFtes(
  actor: Actor,
  id: string,
  query: ResultQuery,
): Promise<{ window: Window; colleges: FtesCollege[] }> {
  const open = await openResult(actor, id, query);
  const { window, prunedAt } = (open?.opened ?? (await openSubmission(actor, id))).submission;
  if (window.collection !== "ca-term") throw notFound("FTES estimate");
  if (!open || prunedAt) throw new NoRecords();
  const shares = open.chosen.map(({ college }) => ({ resultId: open.result.id, college }));
  return { window, colleges: await describeColleges(shares, window.term) };
}

/** What a version's accepted enrollments are worth, whatever its verdict, and what its errors hold back. */
export async function getSubmissionFtes(actor: Actor, id: string, query: ResultQuery = {}): Promise<Ftes> {
  const { window, colleges } = await openFtes(actor, id, query);
  const { tallies } = await tallyColleges(actor, colleges, window.term);
  return estimateFtes(tallies, { dollarsPerFtes: window.dollarsPerFtes });
}
