import { derivation, edit } from "@/lib/engine/rules/define";
import type { Context, Derivation, Edit } from "@/lib/engine/rules/model";
import { quarterOf } from "../../calendar";
import { bitOf } from "../../columns";
import { settle } from "../../settle";
import { describeQuarters, knownQuarters, periodOfQuarter, quartersOf } from "../participation";

const SPRING = 4;

/** The last quarter with a class, in the period and in the whole year. */
function lastQuarters(period: string, context: Context): { ofPeriod: number; ofYear: number } | undefined {
  const enrollments = context.related("enrollments");
  const [quarters, known] = [quartersOf(enrollments, context), knownQuarters(context)];
  const inPeriod = known
    ? known.filter((quarter) => periodOfQuarter(quarter, known) === period)
    : quartersOf(
        enrollments.filter((enrollment) => enrollment.Period === period),
        context,
      );
  const [ofPeriod, ofYear] = [inPeriod?.at(-1), quarters?.at(-1)];
  return ofPeriod && ofYear ? { ofPeriod, ofYear } : undefined;
}

export const quarterDerivations: readonly Derivation[] = [
  derivation({
    element: "LASTQUARTERENROLLED",
    reads: ["LASTQUARTERENROLLED", "SID", "Period"],
    uses: ["enrollments", "courses"],
    rule: "LASTQUARTERENROLLED is the last quarter in which the student has a class.",
    compute(row, context) {
      const last = lastQuarters(row.Period, context);
      return last && settle(row.LASTQUARTERENROLLED, [last.ofYear, last.ofPeriod].map(String));
    },
    because: (_, context) => describeQuarters(context),
  }),
  derivation({
    element: "ExitQuarter",
    reads: ["ExitQuarter", "SID", "Period"],
    uses: ["enrollments", "courses"],
    rule: "ExitQuarter is the last quarter with a class in the period. A blank is filled in once a later quarter has passed without one.",
    compute(row, context) {
      const last = lastQuarters(row.Period, context);
      if (!last || (!row.ExitQuarter && last.ofPeriod >= quarterOf(context.term))) return undefined;
      return settle(row.ExitQuarter, [last.ofPeriod, last.ofYear].map(String));
    },
    because: (_, context) => describeQuarters(context),
  }),
  derivation({
    element: "SEPARATED",
    reads: [],
    rule: "SEPARATED is False in the summer, fall and winter snapshots, since it is worked out only after spring.",
    compute: (_, context) => (quarterOf(context.term) === SPRING ? undefined : bitOf(false)),
    because: () => "Separation is worked out only after spring quarter.",
  }),
];

export const secondPeriodFollowsFirst: Edit = edit({
  id: "tblStudent-second-period-follows-first",
  kind: "referential",
  severity: "warning",
  elements: ["Period", "SID"],
  uses: ["periods"],
  rule: "A student's second period of participation should follow a first.",
  fix: "Add the student's row for period 1, or correct the period.",
  fails: (row, context) => row.Period === "2" && !context.related("periods").some((student) => student.Period === "1"),
  message: (row) => `Student ${row.SID} has a row for period 2, but none for period 1.`,
});
