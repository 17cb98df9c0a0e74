import type { Context, Link, Memo, Row } from "@/lib/engine/rules/model";
import { QUARTER_NAMES } from "../calendar";

/** The quarters in which a student was enrolled, and the periods of participation that follow from them. */

const QUARTERS = [1, 2, 3, 4];

export const enrollmentsLink: Link = {
  name: "enrollments",
  to: "tblCourseEnrollments",
  on: ["SID"],
  many: true,
  brings: ["COURSEID", "Period"],
};

function coursesOf(quarter: number | string, context: Context): Memo {
  return context.memo(`courses of quarter ${quarter}`);
}

/** Only the first row of a COURSEID counts: a later one is a duplicate. */
export function observeCourse(row: Row, context: Context): void {
  if (quarterOfCourse(row.COURSEID!, context) === undefined) coursesOf(row.QUARTERCODE!, context).add(row.COURSEID!);
}

export function quarterOfCourse(courseId: string, context: Context): number | undefined {
  return QUARTERS.find((quarter) => coursesOf(quarter, context).has(courseId));
}

/** Undefined when there is no enrollment, or the quarter of one is not known. */
export function quartersOf(enrollments: readonly Row[], context: Context): number[] | undefined {
  const quarters = enrollments.map((enrollment) => quarterOfCourse(enrollment.COURSEID!, context));
  if (quarters.length === 0 || quarters.includes(undefined)) return undefined;
  return QUARTERS.filter((quarter) => quarters.includes(quarter));
}

/** The second period starts with the first quarter that follows a quarter away. */
export function periodOfQuarter(quarter: number, quarters: readonly number[]): string {
  const earlier = quarters.filter((other) => other < quarter);
  return earlier.length > 0 && quarter - earlier[0]! > earlier.length ? "2" : "1";
}

/** The periods can be worked out only when the first period's enrollments are at hand. */
export function knownQuarters(context: Context): number[] | undefined {
  const enrollments = context.related("enrollments");
  return enrollments.some((enrollment) => enrollment.Period === "1") ? quartersOf(enrollments, context) : undefined;
}

export function describeQuarters(context: Context): string {
  const names = quartersOf(context.related("enrollments"), context)?.map((quarter) =>
    QUARTER_NAMES[quarter]!.toLowerCase(),
  );
  return `The student has classes in ${new Intl.ListFormat("en-US").format(names ?? [])}.`;
}
