import { formatDay } from "../../../dates";
import type { Context, Explanation, Row } from "../../../model";
import { SUBJECT_NAMES } from "../mark-tests";
import { criteriaOf, meetsAll } from "./reportability";
import {
  lowestOf,
  pointsGained,
  ranksGained,
  type ScoredTest,
  type Series,
  seriesOf,
  significantGainFor,
  testsOf,
} from "./scores";

type Item = Explanation["items"][number];

/** Access stores "no exclusion" as 0 as well as blank. */
export function isExcluded(exclusionId: string | undefined): boolean {
  return Boolean(exclusionId) && exclusionId !== "0";
}

function explainReportability(row: Row, context: Context): Explanation {
  const items = criteriaOf(row, context);
  const reportable = meetsAll(items);
  const unmet = items.filter((item) => item.met === false).length;
  const verdict =
    reportable === undefined
      ? "Not every criterion could be checked, so the reported value stands."
      : reportable
        ? "Federally reportable: every criterion is met."
        : `Not federally reportable: ${unmet} of the ${items.length} criteria ${unmet === 1 ? "is" : "are"} not met.`;
  const exclusion = isExcluded(row.EXCLUSION_ID)
    ? " The provider has excluded the student, so the summary leaves them out."
    : "";
  return { title: "Federal reportability", summary: verdict + exclusion, items };
}

function describeTest({ row, level }: ScoredTest): string {
  const facts = [
    row.TESTDATE && formatDay(row.TESTDATE),
    row.SCALESCORE && `score ${row.SCALESCORE}`,
    level?.name,
  ].filter(Boolean);
  return `${row.FORMID || `test ${row.RECNO}`}${facts.length > 0 ? ` (${facts.join(", ")})` : ""}`;
}

function explainSeries(series: Series, isLowest: boolean): Item[] {
  const subject = series.subject ? SUBJECT_NAMES[series.subject] : "Unknown subject";
  const label = `${subject} level${isLowest ? " (lowest pre-test)" : ""}`;
  const [pre, last] = [`Pre-test ${describeTest(series.pre)}`, series.posts.at(-1)];
  if (!last) return [{ label, detail: `${pre}, with no post-test yet.`, met: false }];
  const [ranks, points, needed] = [ranksGained(series), pointsGained(series), significantGainFor(series)];
  const level = {
    label,
    detail: `${pre} to last post-test ${describeTest(last)}.`,
    met: ranks === undefined ? undefined : ranks > 0,
  };
  if (points === undefined) return [level];
  const highest = series.posts.reduce((best, post) =>
    Number(post.row.SCALESCORE) > Number(best.row.SCALESCORE) ? post : best,
  );
  const change = `${Math.abs(points)} ${points < 0 ? "below" : "above"} the pre-test`;
  const detail = `Highest post-test ${describeTest(highest)} is ${change}; ${needed.code} takes ${needed.points} points.`;
  return [level, { label: `${subject} points`, detail, met: points >= needed.points }];
}

function explainGains(row: Row, context: Context): Explanation[] {
  const [tests, series] = [testsOf(row.Period!, context), seriesOf(row.Period!, context)];
  if (!tests?.length || !series) return [];
  const lowest = lowestOf(series) ?? [];
  const anomalous = tests.filter((test) => test.mark === "A");
  return [
    {
      title: "Tests and gains",
      summary:
        "The federal level gain follows the subject of the lowest pre-test. A significant gain can come from any subject.",
      items: [
        ...series.flatMap((entry) => explainSeries(entry, lowest.includes(entry))),
        ...anomalous.map((test): Item => ({
          label: "Anomalous test",
          detail: `${describeTest(test)} counts toward nothing.`,
        })),
      ],
    },
  ];
}

export function explain(row: Row, context: Context): Explanation[] {
  return [explainReportability(row, context), ...explainGains(row, context)];
}
