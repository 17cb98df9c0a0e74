import type { Period } from "./read-periods";
import type { StudentLine } from "./schema";

export const DEFAULT_POST_TEST_HOURS = 45;

interface StudentList {
  title: string;
  describe(postTestHours: number): string;
  has(period: Period, postTestHours: number): boolean;
  /** False when a table that it needs was not sent. */
  canTell(period: Period): boolean;
  note(period: Period): string;
}

export const LIST_IDS = ["post-test-due", "one-short"] as const;
export type ListId = (typeof LIST_IDS)[number];

/** Rejected rows are listed too, since the student is there whatever is wrong with the row. */
export const STUDENT_LISTS: Record<ListId, StudentList> = {
  "post-test-due": {
    title: "Students due a post-test",
    describe: (least) => `A pre-test, no post-test, and ${least} hours or more in the period.`,
    has: ({ hasPreTest, hasPostTest, hours = 0 }, least) => Boolean(hasPreTest) && !hasPostTest && hours >= least,
    canTell: ({ hours, hasPreTest }) => hours !== undefined && hasPreTest !== undefined,
    note: ({ hasLeft }) => (hasLeft ? "Has left the program." : ""),
  },
  "one-short": {
    title: "Students one criterion short of being reportable",
    describe: () => "Every other federal criterion is met, as far as the tables at hand show.",
    has: ({ unmet }) => unmet.length === 1,
    canTell: () => true,
    note: ({ unmet: [{ label, detail }] }) => `${label}: ${detail}`,
  },
};

export function lineOf(period: Period, note = "", fullId = false): StudentLine {
  const { college, ordinal, line, person, row, level, hours = null, rejected } = period;
  return {
    ...{ college, ordinal, line },
    sid: (fullId && person) || row.SID,
    name: row.NAME,
    period: /^[12]$/.test(row.Period) ? row.Period : "",
    entryLevel: level,
    hours,
    note: `${note} ${rejected ? "The row was rejected." : ""}`.trim(),
  };
}

/** Undefined when the tables that were sent cannot tell. */
export function listStudents(
  id: ListId,
  periods: readonly Period[],
  postTestHours: number,
  fullIds = false,
): StudentLine[] | undefined {
  const { has, canTell, note } = STUDENT_LISTS[id];
  if (!periods.every(canTell)) return undefined;
  return periods.filter((period) => has(period, postTestHours)).map((period) => lineOf(period, note(period), fullIds));
}
