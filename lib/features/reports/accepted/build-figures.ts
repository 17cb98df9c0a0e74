import type { Breakdown, Group } from "@/lib/features/results/counts/breakdown";
import { addUp, type Counts, groupKey } from "@/lib/features/results/counts/counts";
import type { Subject } from "@/lib/features/results/counts/subjects";
import { type Disclosure, type Outcomes, shareOf, sum } from "../suppress";
import type { Figures, Line, Named, Rate } from "./report-schema";

export interface TermCounts extends Named {
  colleges: (Named & { counts: Counts })[];
}

const OUTCOMES = ["success", "failure", undefined] as const;
const HIDDEN_RATE: Rate = { count: null, successes: null, share: null };

/** `terms` runs from the oldest of the trend to the one that is reported. */
export function buildFigures(subject: Subject, terms: readonly TermCounts[], show: Disclosure): Figures {
  const [mainRecord] = Object.keys(subject.totals);
  const rated = subject.breakdowns.find(({ rate }) => rate);
  const totals = terms.map(({ colleges }) => addUp(colleges.map(({ counts }) => counts)));
  const trend = terms.map(({ code, name, colleges }, index) => ({
    code,
    name,
    colleges: colleges.length,
    count: show.total(totals[index][mainRecord] ?? 0),
    rate: rated ? overallRate(rated, totals[index], show) : null,
  }));

  const [{ colleges }, { rate }, total] = [terms.at(-1)!, trend.at(-1)!, totals.at(-1)!];
  const sizes = show.parts(colleges.map(({ counts }) => counts[mainRecord] ?? 0));
  const rates = rated && rate ? ratesOfColleges(rated, colleges, rate, show) : [];
  return {
    totals: Object.entries(subject.totals).map(([code, name]) => ({ code, name, count: show.total(total[code] ?? 0) })),
    rate: rated?.rate && rate ? { ...rated.rate, ...rate } : null,
    breakdowns: subject.breakdowns.map((breakdown) => buildBreakdown(breakdown, total, show)),
    colleges: colleges.map(({ code, name }, index): Line => ({
      code,
      name,
      count: sizes[index],
      rate: rates[index] ?? null,
    })),
    trend,
  };
}

function sizesOf(breakdown: Breakdown, counts: Counts, groups: readonly Group[]): number[] {
  return groups.map(({ code }) => counts[groupKey(breakdown, code)] ?? 0);
}

/** Successes, failures and the rest. */
function blocksOf({ groups }: Breakdown): Group[][] {
  return OUTCOMES.map((outcome) => groups.filter((group) => group.outcome === outcome));
}

function subtotalsOf(breakdown: Breakdown, counts: Counts): number[] {
  return blocksOf(breakdown).map((groups) => sum(sizesOf(breakdown, counts, groups)));
}

/** A rate gives away the subtotal of each block, so groups are hidden within their block. */
function buildBreakdown(breakdown: Breakdown, counts: Counts, show: Disclosure): Figures["breakdowns"][number] {
  const subtotals = show.parts(subtotalsOf(breakdown, counts));
  const total = counts[breakdown.record] ?? 0;
  const groups = blocksOf(breakdown).flatMap((block, place) => {
    const shown = subtotals[place] === null ? block.map(() => null) : show.parts(sizesOf(breakdown, counts, block));
    return block.map(({ code, label }, index) => ({
      code,
      name: label,
      count: shown[index],
      share: shareOf(shown[index], total),
    }));
  });
  return { id: breakdown.id, title: breakdown.title, groups };
}

function withShare({ count, successes }: Outcomes<number | null>): Rate {
  return { count, successes, share: shareOf(successes, count) };
}

function overallRate(breakdown: Breakdown, counts: Counts, show: Disclosure): Rate {
  const [successes, failures] = show.parts(subtotalsOf(breakdown, counts));
  return successes === null || failures === null ? HIDDEN_RATE : withShare({ count: successes + failures, successes });
}

function ratesOfColleges(
  breakdown: Breakdown,
  colleges: TermCounts["colleges"],
  overall: Rate,
  show: Disclosure,
): Rate[] {
  if (overall.count === null) return colleges.map(() => HIDDEN_RATE);
  const subtotals = colleges.map(({ counts }) => subtotalsOf(breakdown, counts));
  const outcomes = subtotals.map(([successes, failures]) => ({ count: successes + failures, successes }));
  return show.outcomes(outcomes).map(withShare);
}
