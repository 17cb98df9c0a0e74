import { type Actor, openSubmission, organizationScope, windowScope } from "@/lib/access";
import { type Purpose, resultViewFor } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import { getCollection, getDictionary } from "@/lib/states";
import { openResult, type Part, type ResultQuery } from "@/lib/features/results/queries/open-result";
import { loadCounts } from "@/lib/features/results/counts/load-counts";
import { stands } from "../status";
import { compareCounts, type Compared } from "./compare-counts";
import type { YearOverYear } from "./year-over-year-schema";

export interface ComparedYears extends Omit<YearOverYear, "colleges"> {
  colleges: { code: string; name: string; comparison: Compared | null }[];
}

export async function getYearOverYear(...args: Parameters<typeof compareYears>): Promise<YearOverYear> {
  const { colleges, ...terms } = await compareYears(...args);
  return {
    ...terms,
    colleges: colleges.map(({ comparison, ...college }) => ({
      ...college,
      comparison: comparison && { ...comparison, swings: comparison.swings.map(({ sentence }) => sentence) },
    })),
  };
}

/** Compares each college in a submission with what stands for it in the same term a year earlier. */
export async function compareYears(
  actor: Actor,
  id: string,
  query: ResultQuery = {},
  purpose: Purpose = "page",
): Promise<ComparedYears> {
  const open = await openResult(actor, id, query);
  const { window, prunedAt } = (open?.opened ?? (await openSubmission(actor, id))).submission;
  const { collection, term } = window;
  const { calendar } = getDictionary(getCollection(collection).state);
  const earlierTerm = calendar.addYears(term, -1);
  const terms = {
    term: { code: term, name: calendar.describe(term) },
    earlierTerm: { code: earlierTerm, name: calendar.describe(earlierTerm) },
  };
  if (!open || prunedAt) return { ...terms, colleges: [] };

  const hasRecords = ({ records }: Part): boolean => Object.keys(records).length > 0;
  // "Nothing to report" can be certified, and is the largest swing of all.
  const parts = open.chosen.filter((part) => hasRecords(part) || stands(part.verdict));
  const reportings = await db().reporting.findMany({
    where: {
      acceptedResultId: { not: null },
      window: { collection, term: earlierTerm, ...windowScope(actor) },
      organization: { code: { in: parts.map(({ college }) => college) }, ...organizationScope(actor) },
    },
    select: { acceptedResultId: true, organization: { select: { code: true } } },
  });
  const earlier = reportings.map((found) => ({ resultId: found.acceptedResultId!, college: found.organization.code }));
  const counts = await loadCounts(
    [...earlier, ...earlier.map((share) => ({ ...share, resultId: open.result.id }))],
    "sent",
  );

  const colleges = parts.map(({ college, name }) => {
    const place = earlier.findIndex((share) => share.college === college);
    const [before, after] = place < 0 ? [] : [counts[place], counts[earlier.length + place]];
    const comparison =
      before && after
        ? compareCounts(
            collection,
            { term: earlierTerm, counts: before },
            { term, counts: after },
            resultViewFor(actor, purpose, open),
          )
        : null;
    return { code: college, name, comparison };
  });
  return {
    ...terms,
    colleges: colleges.filter(({ comparison }, index) => hasRecords(parts[index]) || comparison?.swings.length),
  };
}
