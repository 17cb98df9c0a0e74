import { derivation, edit } from "@/lib/engine/rules/define";
import type { Derivation, Edit } from "@/lib/engine/rules/model";
import { bitOf } from "../../columns";
import { settle } from "../../settle";
import { ENTRY_LEVELS, normalizeLevelName } from "./columns";
import { isInCreditOption, mayHaveEarnedCredits } from "./credit-option";
import { describeAll, describeLevels, describePoints, describeTest } from "./describe-scores";
import {
  gainSeriesOf,
  isExit,
  lowestOf,
  pointsGained,
  ranksGained,
  type Series,
  seriesOf,
  significantGainFor,
} from "./scores";
import { withFallback } from "./with-fallback";

const STUDENT = ["SID", "Period"] as const;

/** Where the series differ, the dictionary leaves open which one counts, so either answer passes and a gain fills a blank. */
function gainAnswers(series: readonly Series[] | undefined, ranks: number): string[] {
  const gains = series?.map(ranksGained);
  if (!gains || gains.includes(undefined)) return [];
  const [first, ...others] = gains.map((gain) => gain! >= ranks);
  return first ? ["True"] : others.includes(true) ? ["True", "False"] : ["False"];
}

function levelGain(
  element: string,
  rule: string,
  ranks: number,
  pick: (series: Series[]) => Series[] | undefined,
): Derivation {
  return derivation({
    element,
    reads: [element, ...STUDENT],
    uses: ["tests", "levels"],
    rule,
    compute(row, context) {
      const series = gainSeriesOf(row.Period!, context);
      return settle(row[element]!, gainAnswers(series && pick(series), ranks));
    },
    because: (row, context) => describeAll(pick(gainSeriesOf(row.Period!, context) ?? []), describeLevels),
  });
}

function english(series: Series[]): Series[] {
  const tested = series.filter(({ subject }) => subject === "R" || subject === "L");
  const lowest = lowestOf(tested) ?? [];
  return [...lowest, ...tested.filter((entry) => !lowest.includes(entry))];
}

const federalLevelGain = derivation({
  element: "FEDERALLEVELGAIN",
  reads: ["FEDERALLEVELGAIN", "TestLevelGain", "CreditLevelGain", "EnterPostSecLevelGain", ...STUDENT],
  uses: ["periods"],
  rule: "FEDERALLEVELGAIN is True for a level gain by test or by high school credits, and False with neither.",
  compute(row, context) {
    if (row.CreditLevelGain === "True") return "True";
    const series = gainSeriesOf(row.Period, context);
    const byTest = gainAnswers(series && lowestOf(series), 1);
    if (byTest.length === 0) return row.TestLevelGain === "True" ? "True" : undefined;
    if (byTest.includes("True")) return settle(row.FEDERALLEVELGAIN, [row.TestLevelGain, ...byTest]);
    if (row.CreditLevelGain === "") return undefined;
    return settle(row.FEDERALLEVELGAIN, row.EnterPostSecLevelGain === "True" ? ["False", "True"] : ["False"]);
  },
  because(row, context) {
    if (row.CreditLevelGain === "True") return "CreditLevelGain is True.";
    const series = gainSeriesOf(row.Period, context);
    return series ? describeAll(lowestOf(series), describeLevels) : "TestLevelGain is True.";
  },
});

export const gainDerivations: readonly Derivation[] = [
  derivation({
    element: "FEDERAL_MINENTRYLEVEL",
    reads: ["FEDERAL_MINENTRYLEVEL", ...STUDENT],
    uses: ["tests", "levels"],
    mayUse: ["plans"],
    rule: "FEDERAL_MINENTRYLEVEL is the level of the student's lowest-ranked pre-test. In the credit option, a reported level stands.",
    compute(row, context) {
      if (row.FEDERAL_MINENTRYLEVEL && isInCreditOption(row.Period, context) !== false) return undefined;
      const eligible = seriesOf(row.Period, context)?.filter(({ pre }) => !pre.level || !isExit(pre.level));
      const names = (eligible && lowestOf(eligible))?.map(({ pre }) => normalizeLevelName(pre.level!.name));
      if (!names || names.some((name) => !(name in ENTRY_LEVELS))) return undefined;
      return settle(row.FEDERAL_MINENTRYLEVEL, names) ?? "";
    },
    because: (row, context) =>
      describeAll(seriesOf(row.Period, context), ({ pre }) => `Pre-test ${describeTest(pre)}.`),
  }),
  levelGain(
    "TestLevelGain",
    "TestLevelGain is True when the last post-test in the subject of the lowest pre-test ranks above it.",
    1,
    lowestOf,
  ),
  levelGain(
    "FEDERAL_ADVANCEDMORETHANONE",
    "FEDERAL_ADVANCEDMORETHANONE is True when the last post-test in the subject of the lowest pre-test is two or more ranks above it.",
    2,
    lowestOf,
  ),
  levelGain(
    "EnglishLevelGain",
    "EnglishLevelGain is True when the last reading or listening post-test ranks above that subject's pre-test.",
    1,
    english,
  ),
  levelGain(
    "MathLevelGain",
    "MathLevelGain is True when the last math post-test ranks above the math pre-test.",
    1,
    (series) => series.filter(({ subject }) => subject === "M"),
  ),
  derivation({
    element: "CreditLevelGain",
    reads: STUDENT,
    mayUse: ["plans", "credits"],
    severity: "none",
    rule: "A blank CreditLevelGain becomes False for a student who earned no high school credit in the program.",
    compute: (row, context) => (mayHaveEarnedCredits(row.Period, context) ? undefined : bitOf(false)),
  }),
  ...withFallback(
    federalLevelGain,
    ["tests", "levels"],
    "Where the tests or their levels are not at hand, FEDERALLEVELGAIN is True when TestLevelGain or CreditLevelGain is.",
  ),
  derivation({
    element: "SIGNIFICANTGAIN",
    reads: ["HSE", "HSDiploma", ...STUDENT],
    uses: ["tests"],
    rule: "SIGNIFICANTGAIN compares a pre-test with the highest post-test in its subject: L1 for 5 points from 210 or less, else L2 for 3 points from 211 or more, else GED with HSE or HSDiploma.",
    compute(row, context) {
      const series = gainSeriesOf(row.Period, context);
      if (!series || series.some((entry) => pointsGained(entry) === undefined)) return undefined;
      const earned = series.filter((entry) => pointsGained(entry)! >= significantGainFor(entry).points);
      const best = earned.map((entry) => significantGainFor(entry).code).sort()[0];
      return best ?? (row.HSE === "True" || row.HSDiploma === "True" ? "GED" : "");
    },
    because(row, context) {
      const award = row.HSE === "True" || row.HSDiploma === "True" ? "a" : "no";
      return `${describeAll(gainSeriesOf(row.Period, context), describePoints)} HSE and HSDiploma show ${award} diploma or equivalent.`;
    },
  }),
];

export const creditGainHasCredits: Edit = edit({
  id: "tblStudent-credit-gain-has-credits",
  kind: "referential",
  severity: "warning",
  elements: ["CreditLevelGain", ...STUDENT],
  uses: ["credits"],
  rule: "A student with a level gain by credits should have earned high school credits in the program.",
  fix: "Add the credits to tblStudentHSCredits, or report CreditLevelGain as False.",
  note: "A warning, because the dictionary does not say how credits map to levels.",
  fails: (row, context) => row.CreditLevelGain === "True" && !mayHaveEarnedCredits(row.Period, context),
  message: () =>
    "CreditLevelGain is True, but tblStudentHSCredits shows no credit earned in the program in this period.",
});
