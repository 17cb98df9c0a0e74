import type { Functions } from "@/lib/engine/rules/library";
import type { Context } from "@/lib/engine/rules/model";
import { normalizeLevelName } from "../../cells";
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

function english(series: Series[]): Series[] {
  const tested = series.filter(({ subject }) => subject === "R" || subject === "L");
  const lowest = lowestOf(tested) ?? [];
  return [...lowest, ...tested.filter((entry) => !lowest.includes(entry))];
}

const SCOPES = new Map<string, (series: Series[]) => Series[] | undefined>([
  ["lowest", lowestOf],
  ["English", english],
  ["math", (series) => series.filter(({ subject }) => subject === "M")],
  ["any", (series) => series],
]);

/** The series that a gain is read from, the likeliest first. Undefined when they cannot be told. */
function seriesIn(scope: string, period: string, context: Context): Series[] | undefined {
  const pick = SCOPES.get(scope);
  if (!pick) throw new Error(`The subjects of a gain are one of ${[...SCOPES.keys()].join(", ")}.`);
  const series = gainSeriesOf(period, context);
  return series && pick(series);
}

/** Where the series differ, the dictionary leaves open which one counts, so either answer passes. */
function gainAnswers(series: readonly Series[] | undefined, ranks: number): string[] {
  const gains = series?.map(ranksGained);
  if (!gains || gains.includes(undefined)) return [];
  const [first, ...others] = gains.map((gain) => gain! >= ranks);
  return first ? ["True"] : others.includes(true) ? ["True", "False"] : ["False"];
}

/** No ranking could make a gain of this: the last post-test, whichever it is, has the pre-test's level code. */
function keepsLevel({ pre, posts }: Series): boolean {
  const mayBeLast = posts.every(({ row }) => row.TESTDATE) ? posts.slice(-1) : posts;
  return mayBeLast.every(({ row }) => row.PROGRAMLEVELCODE !== "" && row.PROGRAMLEVELCODE === pre.row.PROGRAMLEVELCODE);
}

const ofScores = { reads: ["SID", "Period"], uses: ["tests"] };
const ofLevels = { ...ofScores, uses: ["tests", "levels"] };

export const gainFunctions: Functions = {
  entryLevels: {
    signature: "(): list<string>",
    about: "The levels of the lowest-ranked pre-tests that are not at an exit level, lowest score first.",
    ofRecord: true,
    ...ofLevels,
    run(row, context) {
      const eligible = seriesOf(row.Period, context)?.filter(({ pre }) => !pre.level || !isExit(pre.level));
      return (eligible && lowestOf(eligible))?.map(({ pre }) => normalizeLevelName(pre.level!.name));
    },
  },
  levelGains: {
    signature: "(string, int): list<string>",
    about:
      'Whether the last post-test is so many ranks above the pre-test, in the "lowest", "English", "math" or "any" subject: the answers that can be right.',
    ofRecord: true,
    ...ofLevels,
    run: (row, context, scope: string, ranks: number) => gainAnswers(seriesIn(scope, row.Period, context), ranks),
  },
  keptLevels: {
    signature: "(string): bool",
    about: "Whether each of levelGains' subjects has no post-test, or ends at the level code that it began with.",
    ofRecord: true,
    ...ofScores,
    run: (row, context, scope: string) =>
      (seriesIn(scope, row.Period, context) ?? gainSeriesOf(row.Period, context))?.every(keepsLevel) ?? false,
  },
  pointGain: {
    signature: "(): string",
    about: "L1 or L2, by the highest post-test in any subject, or a blank.",
    ofRecord: true,
    ...ofScores,
    run(row, context) {
      const series = gainSeriesOf(row.Period, context);
      if (!series || series.some((entry) => pointsGained(entry) === undefined)) return undefined;
      const earned = series.filter((entry) => pointsGained(entry)! >= significantGainFor(entry).points);
      return earned.map((entry) => significantGainFor(entry).code).sort()[0] ?? "";
    },
  },
  sayPreTests: {
    signature: "(): string",
    about: "The student's pre-tests, in sentences.",
    ofRecord: true,
    ...ofScores,
    run: (row, context) => describeAll(seriesOf(row.Period, context), ({ pre }) => `Pre-test ${describeTest(pre)}.`),
  },
  sayLevels: {
    signature: "(string): string",
    about: "The tests behind levelGains, in sentences. Blank when the tests cannot be paired.",
    ofRecord: true,
    ...ofScores,
    run: (row, context, scope: string) => {
      const series = seriesIn(scope, row.Period, context) ?? gainSeriesOf(row.Period, context);
      return series ? describeAll(series, describeLevels) : "";
    },
  },
  sayPoints: {
    signature: "(): string",
    about: "The tests behind pointGain, in sentences.",
    ofRecord: true,
    ...ofScores,
    run: (row, context) => describeAll(gainSeriesOf(row.Period, context), describePoints),
  },
};
