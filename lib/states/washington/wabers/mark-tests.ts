import type { Functions } from "@/lib/engine/rules/library";
import type { Context, Row } from "@/lib/engine/rules/model";

export type Subject = "L" | "M" | "R";
export const SUBJECT_NAMES: Readonly<Record<Subject, string>> = { L: "Listening", M: "Math", R: "Reading" };

export interface MarkedTest {
  row: Row;
  subject: Subject | undefined;
  /** P, O or A; blank for a test that was reported without a mark, when its place cannot be worked out. */
  mark: string;
}

/** The letter after the form's number: 081RX is a reading test. */
function subjectOf(form: string): Subject | undefined {
  return (/\d([LMR])/.exec(form)?.[1] ?? /([LMR])[^LMR]*$/.exec(form)?.[1]) as Subject | undefined;
}

/**
 * The rows of a link that belong to a period. Undefined when one of the student's rows cannot be placed: it names a
 * period that the student does not have, or it names none and the student has two.
 */
export function rowsOfPeriod(link: string, period: string, context: Context): Row[] | undefined {
  const rows = context.related(link);
  const periods = new Set(context.related("periods").map((student) => student.Period));
  const isPlaced = (row: Row): boolean =>
    row.Period ? periods.size === 0 || periods.has(row.Period) : periods.size < 2;
  return rows.every(isPlaced) ? rows.filter((row) => !row.Period || row.Period === period) : undefined;
}

/** Whether a link has a row for the period. Undefined when it has none, but has one that cannot be placed. */
export function hasRowOfPeriod(link: string, period: string, context: Context): boolean | undefined {
  if (context.related(link).some((row) => row.Period === period)) return true;
  return rowsOfPeriod(link, period, context) ? false : undefined;
}

/** A test that counts, but in a subject that is not known. */
export function lacksForm(test: Row): boolean {
  return test.FORMID === "" && test.PRETEST !== "A";
}

function repeats(test: Row, earlier: readonly MarkedTest[]): boolean {
  const sameForm = (other?: MarkedTest): boolean => other?.row.FORMID === test.FORMID;
  const counted = earlier.filter((other) => other.mark !== "A");
  const isDuplicate = counted.some(
    (other) => sameForm(other) && test.TESTDATE !== "" && other.row.TESTDATE === test.TESTDATE,
  );
  return isDuplicate || (sameForm(counted.at(-1)) && sameForm(earlier.at(-1)));
}

/** The subjects whose tests a missing date leaves in no known order. */
function unorderedSubjects(tests: readonly Row[]): Set<Subject | undefined> {
  const counted = tests.filter((test) => test.PRETEST !== "A");
  const hasAnother = (test: Row): boolean =>
    counted.some((other) => other !== test && subjectOf(other.FORMID!) === subjectOf(test.FORMID!));
  return new Set(counted.filter((test) => !test.TESTDATE && hasAnother(test)).map((test) => subjectOf(test.FORMID!)));
}

function markAfter(test: Row, earlier: readonly MarkedTest[], isOrdered: boolean): string {
  const followsPreTest = earlier.some((other) => other.mark === "P");
  if (!isOrdered && (test.PRETEST || !followsPreTest)) return test.PRETEST!;
  return repeats(test, earlier) ? "A" : followsPreTest ? "O" : "P";
}

/**
 * Marks one period's tests, in the order taken. In each subject the first is the pre-test and the rest are post-tests,
 * except that a duplicate, or the same form twice running, is anomalous. A reported A always stands, since the limit
 * for "too old" is not in the dictionary; so does any reported mark when a missing date or form leaves the order open.
 */
export function markTests(tests: readonly Row[]): MarkedTest[] {
  const distinct = tests.filter((test, index) => tests.findIndex((other) => other.RECNO === test.RECNO) === index);
  const [unordered, isFormMissing] = [unorderedSubjects(distinct), distinct.some(lacksForm)];
  const dayOf = (test: Row): string => (unordered.has(subjectOf(test.FORMID!)) ? "" : test.TESTDATE!);
  const inOrder = distinct.sort(
    (a, b) =>
      dayOf(a).localeCompare(dayOf(b)) || sameDayOrder(a) - sameDayOrder(b) || Number(a.RECNO) - Number(b.RECNO),
  );
  const marked: MarkedTest[] = [];
  for (const row of inOrder) {
    const subject = subjectOf(row.FORMID!);
    const earlier = marked.filter((other) => other.subject === subject);
    const stands = !subject || row.PRETEST === "A" || isFormMissing;
    marked.push({ row, subject, mark: stands ? row.PRETEST! : markAfter(row, earlier, !unordered.has(subject)) });
  }
  return marked;
}

/** Where dates do not tell tests apart, a reported pre-test comes first. */
function sameDayOrder(test: Row): number {
  return test.PRETEST === "P" ? 0 : 1;
}

function testsBeside(row: Row, context: Context): MarkedTest[] {
  return markTests(rowsOfPeriod("tests", row.Period, context) ?? []);
}

const ofTest = { reads: ["RECNO", "SID", "Period", "FORMID", "TESTDATE"], uses: ["tests"] };

export const markFunctions: Functions = {
  subjectOf: {
    signature: "(string): string",
    about: "L, M or R for a test form, or a blank.",
    run: (form: string) => subjectOf(form) ?? "",
  },
  testMark: {
    signature: "(): string",
    about: "P, O or A, by the test's place in its subject and period. Unknown when that cannot be worked out.",
    ofRecord: true,
    ...ofTest,
    run(row, context) {
      const isOwn = (test: MarkedTest): boolean =>
        ["RECNO", "FORMID", "TESTDATE"].every((id) => test.row[id] === row[id]);
      return testsBeside(row, context).find(isOwn)?.mark || undefined;
    },
  },
  sayTestMarks: {
    signature: "(): string",
    about: "The forms and marks of the student's tests in this subject, in the order taken.",
    ofRecord: true,
    ...ofTest,
    run: (row, context) =>
      testsBeside(row, context)
        .filter(({ subject }) => subject === subjectOf(row.FORMID))
        .map((test) => `${test.row.FORMID} (${test.mark})`)
        .join(", "),
  },
};
