import type { Context, Link, Row } from "../../model";

export type Subject = "L" | "M" | "R";
export const SUBJECT_NAMES: Readonly<Record<Subject, string>> = { L: "Listening", M: "Math", R: "Reading" };

export interface MarkedTest {
  row: Row;
  subject: Subject | undefined;
  /** P, O or A; blank for a test of no known subject that was reported without a mark. */
  mark: string;
}

const ORDERED_BY = ["RECNO", "Period", "FORMID", "TESTDATE", "PRETEST"];

/** A student's tests, with what marking them needs and any further columns. */
export function testsLink(name: string, ...columns: string[]): Link {
  return { name, to: "tblTesting", on: ["SID"], many: true, brings: [...ORDERED_BY, ...columns] };
}

/** The letter after the form's number: 081RX is a reading test. */
export function subjectOf(form: string): Subject | undefined {
  return (/\d([LMR])/.exec(form)?.[1] ?? /([LMR])[^LMR]*$/.exec(form)?.[1]) as Subject | undefined;
}

/**
 * The rows of a link that belong to a period. A row with no period belongs to a student's only one, so with two
 * periods the answer is not known.
 */
export function rowsOfPeriod(link: string, period: string, context: Context): Row[] | undefined {
  const rows = context.related(link);
  const hasTwo = new Set(context.related("periods").map((student) => student.Period)).size > 1;
  if (hasTwo && rows.some((row) => !row.Period)) return undefined;
  return rows.filter((row) => !row.Period || row.Period === period);
}

function repeats(test: Row, earlier: readonly MarkedTest[]): boolean {
  const sameForm = (other?: MarkedTest): boolean => other?.row.FORMID === test.FORMID;
  const counted = earlier.filter((other) => other.mark !== "A");
  const isDuplicate = counted.some(
    (other) => sameForm(other) && test.TESTDATE !== "" && other.row.TESTDATE === test.TESTDATE,
  );
  return isDuplicate || (sameForm(counted.at(-1)) && sameForm(earlier.at(-1)));
}

/**
 * Marks one period's tests, in the order taken. In each subject the first is the pre-test and the rest are post-tests,
 * except that a duplicate, or the same form twice running, is anomalous. A reported A always stands, since the limit
 * for "too old" is not in the dictionary; so does any reported mark when a missing date leaves the order open.
 */
export function markTests(tests: readonly Row[]): MarkedTest[] {
  const isDated = tests.every((test) => test.TESTDATE !== "");
  const inOrder = tests
    .filter((test, index) => tests.findIndex((other) => other.RECNO === test.RECNO) === index)
    .sort(
      (a, b) =>
        (isDated ? a.TESTDATE!.localeCompare(b.TESTDATE!) : 0) ||
        sameDayOrder(a) - sameDayOrder(b) ||
        Number(a.RECNO) - Number(b.RECNO),
    );
  const marked: MarkedTest[] = [];
  for (const row of inOrder) {
    const [subject, reported] = [subjectOf(row.FORMID!), row.PRETEST!];
    const earlier = marked.filter((other) => other.subject === subject);
    const stands = !subject || reported === "A" || (!isDated && reported !== "");
    const mark = stands
      ? reported
      : repeats(row, earlier)
        ? "A"
        : earlier.some((other) => other.mark === "P")
          ? "O"
          : "P";
    marked.push({ row, subject, mark });
  }
  return marked;
}

/** Where dates do not tell tests apart, a reported pre-test comes first. */
function sameDayOrder(test: Row): number {
  return test.PRETEST === "P" ? 0 : 1;
}
