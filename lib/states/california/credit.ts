import type { Context, Row } from "@/lib/engine/rules/model";

export function isCredit(row: Row<"CB04">): boolean {
  return row.CB04 === "C" || row.CB04 === "D";
}

/** SX is checked first and notes who is enrolled, for the edits of other records. */
export function noteEnrollment(row: Row, context: Context): void {
  context.memo(isCredit(row) ? "credit students" : "other enrolled students").add(row.SB00);
}

/** Has at least one enrollment in a credit course. */
export function isCreditStudent(row: Row<"SB00">, context: Context): boolean {
  return context.memo("credit students").has(row.SB00);
}

export function isEnrolled(row: Row<"SB00">, context: Context): boolean {
  return isCreditStudent(row, context) || context.memo("other enrolled students").has(row.SB00);
}

/** The part of a quality edit that limits it to credit students. */
export const ofCreditStudents = {
  population: "credit students",
  needs: ["SX", "CB"],
  among: (row: Row, context: Context): boolean => isCreditStudent(row, context),
};
