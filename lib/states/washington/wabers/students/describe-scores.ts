import { formatDate } from "@/lib/shared/days";
import { SUBJECT_NAMES } from "../mark-tests";
import { pointsGained, type ScoredTest, type Series, significantGainFor } from "./scores";

export function describeTest({ row, level }: ScoredTest): string {
  const facts = [
    row.TESTDATE && formatDate(row.TESTDATE),
    row.SCALESCORE && `score ${row.SCALESCORE}`,
    level?.name,
  ].filter(Boolean);
  return `${row.FORMID || `test ${row.RECNO}`}${facts.length > 0 ? ` (${facts.join(", ")})` : ""}`;
}

export function subjectName({ subject }: Series): string {
  return subject ? SUBJECT_NAMES[subject] : "Unknown subject";
}

export function describeLevels({ pre, posts }: Series): string {
  const last = posts.at(-1);
  return `Pre-test ${describeTest(pre)}${last ? ` to last post-test ${describeTest(last)}` : ", with no post-test"}.`;
}

export function describePoints(series: Series): string {
  const { pre, posts } = series;
  const [points, needed] = [pointsGained(series), significantGainFor(series)];
  if (posts.length === 0 || points === undefined) return describeLevels(series);
  const highest = posts.find((post) => Number(post.row.SCALESCORE) - Number(pre.row.SCALESCORE) === points)!;
  const change = `${Math.abs(points)} ${points < 0 ? "below" : "above"} the pre-test's ${pre.row.SCALESCORE}`;
  return `Highest post-test ${describeTest(highest)} is ${change}; ${needed.code} takes ${needed.points} points.`;
}

/** The tests behind a computed value, for a message. */
export function describeAll(series: readonly Series[] | undefined, describe: (entry: Series) => string): string {
  return series?.length ? series.map(describe).join(" ") : "The student has no pre-test that counts toward it.";
}
