import type { Actor } from "@/lib/access";
import { type Purpose, resultViewFor } from "@/lib/access/masking";
import { isMasked } from "@/lib/features/results/counts/breakdown";
import { loadCounts } from "@/lib/features/results/counts/load-counts";
import { SUBJECTS } from "@/lib/features/results/counts/subjects";
import { publishedRules } from "@/lib/features/rule-sets";
import { SHOW_ALL, SUPPRESS } from "../suppress";
import { buildFigures } from "./build-figures";
import { openReport, PATIENCE_MS } from "./open-report";
import type { Report, ReportQuery } from "./report-schema";

const TERMS_IN_TREND = 9;

/** Figures from the results that stand for a college, a district's colleges, or every college of the state. */
export async function getAcceptedReport(
  actor: Actor,
  input: ReportQuery = {},
  purpose: Purpose = "page",
  patienceMs = PATIENCE_MS,
): Promise<Report> {
  const { accepted, ...heading } = await openReport(actor, input);
  const { collection, organization, term, terms } = heading;
  const subject = SUBJECTS[collection];
  const view = resultViewFor(actor, purpose, { rules: await publishedRules() });
  const suppressed = !organization || subject.breakdowns.some((breakdown) => isMasked(view, breakdown));
  const report: Report = { ...heading, title: subject.title, suppressed, counting: null, figures: null };

  const place = terms.findIndex(({ code }) => code === term?.code);
  if (place < 0) return report;
  const trend = terms.slice(place, place + TERMS_IN_TREND).reverse();
  const shares = accepted.filter((share) => trend.some(({ code }) => code === share.term));
  const counts = await loadCounts(shares, "accepted", patienceMs);
  const done = counts.filter(Boolean).length;
  if (done < shares.length) return { ...report, counting: { done, total: shares.length } };

  const counted = shares.map(({ college, name, term }, index) => ({
    code: college,
    name,
    term,
    counts: counts[index]!,
  }));
  const byTerm = trend.map((each) => ({ ...each, colleges: counted.filter(({ term }) => term === each.code) }));
  return { ...report, figures: buildFigures(subject, byTerm, suppressed ? SUPPRESS : SHOW_ALL) };
}
