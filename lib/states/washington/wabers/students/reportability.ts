import type { Functions } from "@/lib/engine/rules/library";
import type { Context, Explanation, Row } from "@/lib/engine/rules/model";
import { wholeYears } from "../../calendar";
import { isDay } from "../../cells";
import { sumOfHours, totalHours } from "../attendance";
import { hasRowOfPeriod, rowsOfPeriod } from "../mark-tests";
import { isInCreditOption } from "./credit-option";
import { isExit, seriesOf } from "./scores";

const INPUTS = [
  "SID",
  "Period",
  "SEX",
  "BIRTH_DATE",
  "AGE",
  "ETHNICITY",
  "HIGHEST_LEVEL_OF_SCHOOLING",
  "TYPE_OF_SCHOOLING",
] as const;
const LEAST_AGE = 16;
const LEAST_HOURS = 12;

type Student = Row<(typeof INPUTS)[number]>;
/** `met` is left out when what would decide it is not at hand. */
type Criterion = Explanation["items"][number];
type Outcome = Omit<Criterion, "label">;

function given(row: Student, ...ids: (keyof Student)[]): Outcome {
  const blank = ids.filter((id) => row[id] === "");
  return blank.length > 0
    ? { met: false, detail: `${blank.join(" and ")} not reported.` }
    : { met: true, detail: "Reported." };
}

function misplaced(table: string): Outcome {
  return { detail: `A ${table} row is for a period that the student does not have.` };
}

function oldEnough(row: Student, { ageDate }: Context): Outcome {
  if (!row.BIRTH_DATE) return given(row, "BIRTH_DATE");
  if (!isDay(row.BIRTH_DATE) || row.BIRTH_DATE > ageDate) return { detail: "The birth date needs correcting first." };
  const met = wholeYears(row.BIRTH_DATE, ageDate) >= LEAST_AGE;
  return { met, detail: `${met ? "At least" : "Under"} ${LEAST_AGE} at the end of the academic year.` };
}

function employmentStatus(row: Student, context: Context): Outcome {
  if (!context.has("statuses")) return { detail: "tblEntryStatus was not sent." };
  const met = hasRowOfPeriod("statuses", row.Period, context);
  if (met === undefined) return misplaced("tblEntryStatus");
  return { met, detail: `tblEntryStatus has ${met ? "a" : "no"} row for this period.` };
}

function placement(row: Student, context: Context, plansKnown: boolean): Outcome {
  const hasPlan = isInCreditOption(row.Period, context);
  if (hasPlan) return { met: true, detail: "In the credit option: there is a graduation plan." };
  if (!context.has("tests")) return { detail: "tblTesting was not sent, and there is no graduation plan." };
  const preTests = seriesOf(row.Period, context)?.map((series) => series.pre);
  if (!preTests) return { detail: "The student's tests need correcting or completing first." };
  const eligible = preTests.find(({ level }) => level && !isExit(level));
  if (eligible)
    return {
      met: true,
      detail: `Pre-test ${eligible.row.FORMID} is at ${eligible.level?.name || "an eligible level"}.`,
    };
  if (preTests.some(({ level }) => !level))
    return { detail: "The pre-test's level was not found in tlkpProgramLevel." };
  if (hasPlan === undefined) return misplaced("tblStudentHSGradPlan");
  const untested = preTests.length > 0 ? "Every pre-test is at an exit level" : "There is no pre-test";
  if (!plansKnown) return { detail: `${untested}, and tblStudentHSGradPlan was not sent.` };
  return { met: false, detail: `${untested}, and there is no graduation plan.` };
}

function enoughHours(row: Student, context: Context): Outcome {
  if (!context.has("hours")) return { detail: "tblHours was not sent." };
  const rows = context.related("hours").filter((entry) => entry.Period === row.Period);
  const distinct = rows.filter(
    (entry) => rows.find((other) => other.PROGRAMLEVELCODE === entry.PROGRAMLEVELCODE) === entry,
  );
  const reported = sumOfHours(distinct.map((entry) => entry.HOURS || (totalHours("", entry) ?? "")));
  const computed = sumOfHours(distinct.map((entry) => totalHours(entry.HOURS!, entry) ?? ""));
  const mayBeMore = reported < LEAST_HOURS && !context.isReliable("hours");
  if (mayBeMore || reported >= LEAST_HOURS !== computed >= LEAST_HOURS)
    return { detail: "The student's hours need correcting first." };
  if (reported < LEAST_HOURS && !rowsOfPeriod("hours", row.Period, context)) return misplaced("tblHours");
  return { met: reported >= LEAST_HOURS, detail: `tblHours has ${reported} hours for this period.` };
}

/** `plansKnown`: the lack of a graduation plan shows that the student is not in the credit option. */
export function criteriaOf(row: Student, context: Context, plansKnown: boolean): Criterion[] {
  return [
    { label: "Sex", ...given(row, "SEX") },
    { label: `Birth date, and age ${LEAST_AGE} or more`, ...oldEnough(row, context) },
    { label: "Ethnicity", ...given(row, "ETHNICITY") },
    { label: "Employment status", ...employmentStatus(row, context) },
    { label: "Level and type of schooling", ...given(row, "HIGHEST_LEVEL_OF_SCHOOLING", "TYPE_OF_SCHOOLING") },
    { label: "An eligible pre-test, or the credit option", ...placement(row, context, plansKnown) },
    { label: `${LEAST_HOURS} or more hours`, ...enoughHours(row, context) },
  ];
}

export function meetsAll(criteria: readonly Criterion[]): boolean | undefined {
  if (criteria.some((criterion) => criterion.met === false)) return false;
  return criteria.every((criterion) => criterion.met) || undefined;
}

const ofCriteria = { reads: INPUTS, uses: ["hours", "statuses", "tests", "levels"] };

export const reportabilityFunctions: Functions = {
  meetsFederalCriteria: {
    signature: "(bool): bool",
    about:
      "Whether the student is federally reportable; unknown while a criterion is. The argument says whether a student with no graduation plan is known not to be in the credit option.",
    ofRecord: true,
    ...ofCriteria,
    run: (row, context, plansKnown: boolean) => meetsAll(criteriaOf(row, context, plansKnown)),
  },
  sayUnmetCriteria: {
    signature: "(bool): string",
    about: "The criteria of meetsFederalCriteria that are not met, in sentences.",
    ofRecord: true,
    ...ofCriteria,
    run: (row, context, plansKnown: boolean) =>
      criteriaOf(row, context, plansKnown)
        .filter(({ met }) => met === false)
        .map(({ label, detail }) => `Not met: ${label.toLowerCase()}. ${detail}`)
        .join(" ") || "Every criterion is met.",
  },
};
