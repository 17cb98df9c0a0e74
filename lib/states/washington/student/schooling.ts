import { derivation, edit } from "@/lib/engine/rules/define";
import type { Context, Edit, Row } from "@/lib/engine/rules/model";
import { calendar, calendarYearOf, quarterOf } from "../calendar";
import { normalizeCode, padDigits } from "../cells";
import { isOnPeopleSoft } from "../colleges";
import { code, coded, digits, LETTERS_AND_DIGITS, text, yesNo, yrq } from "../columns";
import { carriedForward, earlierQuarters, lastFound } from "./carry-forward";
import { COUNTIES } from "./counties";
import { NO_ANSWER, type Topic, yesOrNo } from "./topic";

const FALL = 2;
const FROM_ALL_QUARTERS = "It depends on every quarter that the student ever attended, so the reported value stands.";

/** For fall, both summer and spring count as the quarter before. */
function attendedQuarterBefore(row: Row, context: Context): boolean {
  const reach = quarterOf(context.term) === FALL ? 2 : 1;
  return earlierQuarters(row, context).some(
    (record) =>
      record.college === context.college && calendar.order(context.term) - calendar.order(record.term) <= reach,
  );
}

function notInFuture(element: string): Edit {
  return edit({
    id: `STUDENT-${element}-not-later`,
    kind: "integrity",
    severity: "warning",
    elements: [element],
    rule: `${element} should not be after the quarter reported.`,
    fix: "Give the student's first quarter, which is this one at the latest.",
    fails: (row, context) => row[element] !== "" && calendar.order(row[element]!) > calendar.order(context.term),
    message: (row, context) =>
      `${element} is ${calendar.describe(row[element]!)}, but the student is already enrolled in ${calendar.describe(context.term)}.`,
  });
}

/** The student's education before this quarter. */
export const schooling: Topic = {
  elements: [
    code("HI_SCHL", "high school", 9, 3, {
      description: "The student's high school: three characters in the legacy system, or a PeopleSoft organization id.",
      normalize: padDigits(3),
      form: LETTERS_AND_DIGITS,
      example: "101",
    }),
    coded("HI_SCHL_COUNTY", "high school county", 2, 3, {
      description: "The county of the last high school attended.",
      codes: COUNTIES,
    }),
    yesNo("HI_SCHL_GRAD", "high school graduate flag", 3, {
      description: "The student has graduated from high school.",
      form: { accepts: (_, context) => context.holds({ until: "A341" }), expected: "Y or N" },
    }),
    digits("HI_SCHL_LAST_YR", "last year of high school", 2, 3, {
      description: "The last two digits of the last year in which the student attended high school.",
      example: "19",
    }),
    yesNo("RECENT_HI_SCHL", "recent high school flag", 3, {
      description: "In fall only: the student finished high school in this calendar year.",
    }),
    coded("PRIOR_EDUC", "prior education", 2, 3, {
      description: "The student's education before enrolling.",
      codes: {
        10: "Less than 9th Grade",
        11: "Less than high school graduation",
        12: "GED",
        13: "High school graduate",
        14: "Some post high school, no degree or certificate",
        15: "Certificate (less than two years)",
        16: "Associate Degree",
        17: "Bachelor's degree or above",
        83: { label: "Tech Prep", from: "9451" },
        90: "Other",
        ...NO_ANSWER,
      },
    }),
    text("PREV_COL_1", "previous college", 6, 3, {
      description: "The IPEDS number of a college where the student earned credits, or a number starting with SYS.",
      normalize: normalizeCode,
      form: {
        accepts: (value) => /^(\d{6}|SYS\w{1,3})$/.test(value),
        expected: "a six-digit IPEDS number, or a code starting with SYS",
      },
      coverage: "Only the form is checked: the list of colleges is not in the dictionary.",
      example: "SYS001",
    }),
    coded("SOURCE", "source", 1, 3, {
      description: "Whether the student is continuing, transferring, returning or new.",
      coverage:
        "Only a continuing student can be told from earlier accepted quarters. Otherwise the reported value stands.",
      codes: { 1: "Continuing Student", 2: "Transfer Student", 3: "Former Student", 4: "New Student" },
    }),
    coded("STATE_START", "first state enrollment", 1, 3, {
      description: "Marks the student's first state-funded quarter at the college.",
      coverage: FROM_ALL_QUARTERS,
      codes: { 1: "First state enrollment", 2: "First state enrollment after seven or more years" },
    }),
    yrq("FIRST_SYSTEM_YRQ", "first quarter in the system", {
      description: "The student's first quarter at any of the state's colleges.",
      coverage: FROM_ALL_QUARTERS,
    }),
    yrq("YRQ_ACT_START", "first quarter registered", {
      description: "The quarter in which the student first registered, with or without courses.",
      coverage: FROM_ALL_QUARTERS,
    }),
  ],

  derivations: [
    derivation({
      element: "HI_SCHL",
      reads: [],
      severity: "none",
      rule: "At a PeopleSoft college, a blank HI_SCHL takes the last value found in the student's accepted quarters.",
      compute: (row, context) => lastFound("HI_SCHL", earlierQuarters(row, context), context),
    }),
    ...["HI_SCHL_GRAD", "HI_SCHL_LAST_YR", "PRIOR_EDUC", "PREV_COL_1"].map((id) => carriedForward(id)),
    derivation({
      element: "RECENT_HI_SCHL",
      reads: ["RECENT_HI_SCHL", "HI_SCHL_LAST_YR", "HI_SCHL_GRAD"],
      rule: "RECENT_HI_SCHL is blank except in fall. In legacy records, it is then Y when HI_SCHL_LAST_YR is the current calendar year.",
      compute(row, context) {
        if (quarterOf(context.term) !== FALL) return "";
        if (!row.HI_SCHL_LAST_YR) return undefined;
        const isRecent = Number(row.HI_SCHL_LAST_YR) === calendarYearOf(context.term) % 100;
        if (isRecent && row.HI_SCHL_GRAD === "N") return row.RECENT_HI_SCHL || "N";
        return (isOnPeopleSoft(context) && row.RECENT_HI_SCHL) || yesOrNo(isRecent);
      },
      because: (row, { term }) =>
        quarterOf(term) === FALL
          ? `The last year of high school is ${row.HI_SCHL_LAST_YR}, and this is ${calendarYearOf(term)}.`
          : "It is reported only in fall.",
    }),
    derivation({
      element: "SOURCE",
      reads: [],
      severity: "warning",
      rule: "SOURCE should be 1 for a student whom this college reported in the quarter before.",
      compute: (row, context) => (attendedQuarterBefore(row, context) ? "1" : undefined),
      because: () => "The college reported this student in the quarter before.",
    }),
  ],

  edits: [notInFuture("FIRST_SYSTEM_YRQ"), notInFuture("YRQ_ACT_START")],
};
