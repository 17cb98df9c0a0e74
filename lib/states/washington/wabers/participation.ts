import type { Functions } from "@/lib/engine/rules/library";
import type { Context, Memo, Row } from "@/lib/engine/rules/model";
import { QUARTER_NAMES } from "../calendar";
import { totalHours } from "./attendance";

/** The quarters in which a student was enrolled, and the periods of participation that follow from them. */

const QUARTERS = [1, 2, 3, 4];

function coursesOf(quarter: number | string, context: Context): Memo {
  return context.memo(`courses of quarter ${quarter}`);
}

/** Only the first row of a COURSEID counts: a later one is a duplicate. */
function observeCourse(row: Row, context: Context): void {
  if (quarterOfCourse(row.COURSEID!, context) === undefined) coursesOf(row.QUARTERCODE!, context).add(row.COURSEID!);
}

function quarterOfCourse(courseId: string, context: Context): number | undefined {
  return QUARTERS.find((quarter) => coursesOf(quarter, context).has(courseId));
}

/** Undefined when there is no enrollment, or the quarter of one is not known. */
function quartersOf(enrollments: readonly Row[], context: Context): number[] | undefined {
  const quarters = enrollments.map((enrollment) => quarterOfCourse(enrollment.COURSEID!, context));
  if (quarters.length === 0 || quarters.includes(undefined)) return undefined;
  return QUARTERS.filter((quarter) => quarters.includes(quarter));
}

/** The second period starts with the first quarter that follows a quarter away. */
function periodOfQuarter(quarter: number, quarters: readonly number[]): string {
  const earlier = quarters.filter((other) => other < quarter);
  return earlier.length > 0 && quarter - earlier[0]! > earlier.length ? "2" : "1";
}

function classesIn(quarter: number, context: Context): Row[] {
  return context.related("enrollments").filter(({ COURSEID }) => quarterOfCourse(COURSEID, context) === quarter);
}

/** Enrolled, but with 0 hours in every class. The dictionary leaves open whether that ends a period. */
function isIdle(quarter: number, context: Context): boolean {
  return classesIn(quarter, context).every((enrollment) => totalHours(enrollment.TOTALHOURS, enrollment) === "0");
}

function periodsOfQuarter(quarter: number, quarters: readonly number[], context: Context): string[] {
  const period = periodOfQuarter(quarter, quarters);
  const idle = quarters.find((other) => other < quarter && isIdle(other, context));
  if (period === "2" || idle === undefined) return [period];
  const hasReturned = quarters.some(
    (other) => other > idle && other < quarter && classesIn(other, context).some(({ Period }) => Period === "2"),
  );
  return hasReturned ? ["2"] : ["1", "2"];
}

/** The periods can be worked out only when the first period's enrollments are at hand. */
function knownQuarters(context: Context): number[] | undefined {
  const enrollments = context.related("enrollments");
  return enrollments.some((enrollment) => enrollment.Period === "1") ? quartersOf(enrollments, context) : undefined;
}

function describeQuarters(context: Context): string {
  const names = quartersOf(context.related("enrollments"), context)?.map((quarter) =>
    QUARTER_NAMES[quarter]!.toLowerCase(),
  );
  return `The student has classes in ${new Intl.ListFormat("en-US").format(names ?? [])}.`;
}

/** The quarters of a period's classes. Where an idle quarter leaves that open, the reported periods decide. */
function quartersOfPeriod(period: string, context: Context): number[] | undefined {
  const known = knownQuarters(context);
  if (known && !known.some((quarter) => isIdle(quarter, context)))
    return known.filter((quarter) => periodOfQuarter(quarter, known) === period);
  const enrollments = context.related("enrollments").filter((enrollment) => enrollment.Period === period);
  return quartersOf(enrollments, context);
}

const ofStudent = { reads: ["SID", "Period"], uses: ["enrollments", "courses"] };

export const participationFunctions: Functions = {
  observeCourse: {
    signature: "(): dyn",
    about: "Notes the quarter of a class, for the functions on periods and last quarters.",
    ofRecord: true,
    reads: ["COURSEID", "QUARTERCODE"],
    run: observeCourse,
  },
  periodsOfClass: {
    signature: "(): list<string>",
    about: "The periods that an enrollment can be in. None when the quarters of the student's classes are not known.",
    ofRecord: true,
    reads: ["SID", "COURSEID"],
    uses: ["enrollments", "course"],
    run(row, context) {
      const [quarter, quarters] = [quarterOfCourse(row.COURSEID, context), knownQuarters(context)];
      return quarter && quarters ? periodsOfQuarter(quarter, quarters, context) : [];
    },
  },
  lastQuarterOfPeriod: {
    signature: "(): string",
    about: "The last quarter in which the student has a class in this period.",
    ofRecord: true,
    ...ofStudent,
    run: (row, context) => quartersOfPeriod(row.Period, context)?.at(-1)?.toString(),
  },
  lastQuarterOfYear: {
    signature: "(): string",
    about: "The last quarter in which the student has a class in either period.",
    ofRecord: true,
    ...ofStudent,
    run: (_, context) => quartersOf(context.related("enrollments"), context)?.at(-1)?.toString(),
  },
  lastQuarterAttended: {
    signature: "(): string",
    about: "Like lastQuarterOfPeriod, passing over quarters of 0 hours if the period has another.",
    ofRecord: true,
    ...ofStudent,
    run(row, context) {
      const quarters = quartersOfPeriod(row.Period, context);
      return (quarters?.findLast((quarter) => !isIdle(quarter, context)) ?? quarters?.at(-1))?.toString();
    },
  },
  sayQuarters: {
    signature: "(): string",
    about: "The quarters of the student's classes, in a sentence.",
    ofRecord: true,
    uses: ["enrollments"],
    run: (_, context) => describeQuarters(context),
  },
};
