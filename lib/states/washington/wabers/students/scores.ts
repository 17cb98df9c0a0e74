import type { Context, Row } from "@/lib/engine/rules/model";
import { normalizeLevelName } from "../../cells";
import { lacksForm, type MarkedTest, markTests, rowsOfPeriod, type Subject } from "../mark-tests";

export interface Level {
  name: string;
  /** Undefined when the lookup table gives none. */
  rank: number | undefined;
}

export interface ScoredTest extends MarkedTest {
  /** Undefined when the test's code is blank or not in the lookup table. */
  level: Level | undefined;
}

/** A subject's pre-test and its post-tests, in the order taken. */
export interface Series {
  subject: Subject | undefined;
  pre: ScoredTest;
  posts: ScoredTest[];
}

function levelOf(test: Row, context: Context): Level | undefined {
  const level = context.related("levels").find((entry) => entry.PROGRAMLEVELCODE === test.PROGRAMLEVELCODE);
  return level && { name: level.PROGRAMLEVELDESCSHORT!, rank: level.RANKING ? Number(level.RANKING) : undefined };
}

export function isExit(level: Level): boolean {
  return normalizeLevelName(level.name).startsWith("EXIT");
}

/** Undefined when the tests are not at hand, or one is marked wrongly, which is a finding of its own. */
export function testsOf(period: string, context: Context): ScoredTest[] | undefined {
  const rows = context.has("tests") ? rowsOfPeriod("tests", period, context) : undefined;
  const tests = rows && markTests(rows);
  if (!tests || tests.some(({ row, mark }) => row.PRETEST !== "" && row.PRETEST !== mark)) return undefined;
  return tests.map((test) => ({ ...test, level: levelOf(test.row, context) }));
}

/** Undefined also when a test that counts has no mark, and none can be worked out. */
export function seriesOf(period: string, context: Context): Series[] | undefined {
  const tests = testsOf(period, context);
  if (tests?.some(({ row, subject, mark }) => mark === "" && (subject || lacksForm(row)))) return undefined;
  return tests
    ?.filter((test) => test.mark === "P")
    .map((pre) => ({
      subject: pre.subject,
      pre,
      posts: tests.filter((test) => test.mark === "O" && pre.subject !== undefined && test.subject === pre.subject),
    }));
}

/** The series that gains are read from. Undefined when a blank form leaves open which post-test goes with which pre-test. */
export function gainSeriesOf(period: string, context: Context): Series[] | undefined {
  const rows = rowsOfPeriod("tests", period, context) ?? [];
  return rows.some(lacksForm) && rows.some((test) => test.PRETEST === "O") ? undefined : seriesOf(period, context);
}

/** The series whose pre-tests share the lowest rank, lowest score first. Undefined when a rank is not known. */
export function lowestOf(series: readonly Series[]): Series[] | undefined {
  const ranks = series.map(({ pre }) => pre.level?.rank ?? Number.NaN);
  if (ranks.some(Number.isNaN)) return undefined;
  return series
    .filter((_, index) => ranks[index] === Math.min(...ranks))
    .sort((a, b) => Number(a.pre.row.SCALESCORE) - Number(b.pre.row.SCALESCORE));
}

/** Ranks from the pre-test up to the last post-test. Undefined when a rank, or which post-test was last, is not known. */
export function ranksGained({ pre, posts }: Series): number | undefined {
  if (posts.length === 0) return 0;
  const isLastOpen = posts.some(({ row }) => !row.TESTDATE) && new Set(posts.map(({ level }) => level?.rank)).size > 1;
  if (isLastOpen) return undefined;
  const [from, to] = [pre.level?.rank, posts.at(-1)?.level?.rank];
  return from === undefined || to === undefined ? undefined : to - from;
}

/** Points from the pre-test up to the highest post-test. Undefined when a score is blank. */
export function pointsGained({ pre, posts }: Series): number | undefined {
  if (posts.length === 0) return 0;
  if ([pre, ...posts].some((test) => test.row.SCALESCORE === "")) return undefined;
  return Math.max(...posts.map((post) => Number(post.row.SCALESCORE))) - Number(pre.row.SCALESCORE);
}

/** The significant gain that a series could earn, and the points that it takes. */
export function significantGainFor({ pre }: Series): { code: "L1" | "L2"; points: number } {
  return Number(pre.row.SCALESCORE) <= 210 ? { code: "L1", points: 5 } : { code: "L2", points: 3 };
}
