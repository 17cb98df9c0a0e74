import type { Functions } from "@/lib/engine/rules/library";
import type { Context, Explanation, Row } from "@/lib/engine/rules/model";
import { isExcluded } from "../federal-groups";
import { describeLevels, describePoints, describeTest, subjectName } from "./describe-scores";
import { criteriaOf, meetsAll } from "./reportability";
import { gainSeriesOf, lowestOf, pointsGained, ranksGained, type Series, significantGainFor, testsOf } from "./scores";

type Item = Explanation["items"][number];

function explainReportability(row: Row, context: Context, plansKnown: boolean): Explanation {
  const items = criteriaOf(row, context, plansKnown);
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

function explainSeries(series: Series, isLowest: boolean): Item[] {
  const [subject, ranks, points] = [subjectName(series), ranksGained(series), pointsGained(series)];
  const label = `${subject} level${isLowest ? " (lowest pre-test)" : ""}`;
  const level = { label, detail: describeLevels(series), met: ranks === undefined ? undefined : ranks > 0 };
  if (series.posts.length === 0 || points === undefined) return [level];
  return [
    level,
    { label: `${subject} points`, detail: describePoints(series), met: points >= significantGainFor(series).points },
  ];
}

function explainGains(row: Row, context: Context): Explanation[] {
  const [tests, series] = [testsOf(row.Period!, context), gainSeriesOf(row.Period!, context)];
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

export const explainFunctions: Functions = {
  explainLearner: {
    signature: "(bool): list<dyn>",
    about: "For the record view: each criterion of meetsFederalCriteria, and the tests behind each gain.",
    ofRecord: true,
    run: (row, context, plansKnown: boolean) => [
      explainReportability(row, context, plansKnown),
      ...explainGains(row, context),
    ],
  },
};
