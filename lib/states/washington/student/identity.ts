import { derivation, edit } from "@/lib/engine/rules/define";
import type { Row } from "@/lib/engine/rules/model";
import { calendar, isYrq, QUARTER_NAMES, strmOf, yearOf, yrqOfStrm } from "../calendar";
import { normalizeCode, padDigits } from "../cells";
import { colleges, isOnPeopleSoft } from "../colleges";
import { academicYear, coded, studentId, text, warehouseKey, yrq } from "../columns";
import { earlierQuarters } from "./carry-forward";
import { idSeenBefore, isLegacySid, issuedKey, sidOfEmplid } from "./student-ids";
import type { Topic } from "./topic";

type TermRow = Row<"YEAR" | "QUARTER" | "YRQ" | "STRM">;

/** The first that the row gives of YEAR with QUARTER, YRQ and STRM. */
export function quarterOfRow(row: TermRow): string {
  return [row.YEAR + row.QUARTER, row.YRQ, yrqOfStrm(row.STRM)].find(isYrq) ?? "";
}

export const identity: Topic = {
  elements: [
    warehouseKey,
    coded("COLLEGE", "college", 3, 2, {
      description: "The college that enrolled the student. The first two digits are its district.",
      required: true,
      codes: {
        ...Object.fromEntries(colleges.map((college) => [college.code, college.name])),
        "065": { label: "Seattle Vocational Institute", until: "B782" },
      },
      example: "080",
    }),
    academicYear("YEAR", "academic year", { description: "The academic year, which runs from summer to spring." }),
    coded("QUARTER", "quarter", 1, 2, {
      description: "The quarter of the academic year.",
      codes: QUARTER_NAMES,
      example: "2",
    }),
    yrq("YRQ", "year and quarter", { description: "YEAR followed by QUARTER." }),
    text("STRM", "ctcLink term", 4, 2, {
      description: "The quarter as ctcLink writes it: millennium, calendar year, then 1, 3, 5 or 7 for winter to fall.",
      picture: "VARCHAR(4)",
      normalize: padDigits(4),
      form: { accepts: (value) => yrqOfStrm(value) !== "", expected: "a ctcLink term, as 2267 for fall 2026" },
      decode: (value) => calendar.describe(yrqOfStrm(value)) || undefined,
      example: "2267",
    }),
    text("INSTITUTION", "ctcLink institution", 5, 2, {
      description: "The college as ctcLink writes it: WA, then the college code.",
      picture: "VARCHAR(5)",
      normalize: normalizeCode,
      example: "WA080",
    }),
    studentId("EMPLID", "ctcLink id", {
      description: "The person's id in PeopleSoft, the same at every college.",
      aliases: ["EMPL_ID"],
    }),
    studentId("SID", "student id", {
      description:
        "The legacy student id or, for a student who never had one, the EMPLID padded with zeros to 11 characters.",
      example: "00900000001",
    }),
  ],

  derivations: [
    derivation({
      element: "YEAR",
      reads: ["YEAR", "QUARTER", "YRQ", "STRM"],
      rule: "YEAR is the academic year of YRQ or STRM.",
      compute: (row) => yearOf(quarterOfRow(row)) || undefined,
    }),
    derivation({
      element: "QUARTER",
      reads: ["YRQ", "STRM"],
      severity: "none",
      rule: "A blank QUARTER is the quarter of YRQ or STRM.",
      compute: (row) => (row.YRQ || yrqOfStrm(row.STRM)).charAt(3) || undefined,
    }),
    derivation({
      element: "YRQ",
      reads: ["YEAR", "QUARTER"],
      rule: "YRQ is YEAR followed by QUARTER.",
      compute: (row) => (row.YEAR && row.QUARTER ? row.YEAR + row.QUARTER : undefined),
    }),
    derivation({
      element: "STRM",
      reads: ["YEAR", "QUARTER"],
      rule: "STRM is the ctcLink term of YEAR and QUARTER: C672 is 2267, and C673 is 2271.",
      compute: (row) => (row.YEAR && row.QUARTER ? strmOf(row.YEAR + row.QUARTER) : undefined),
    }),
    derivation({
      element: "INSTITUTION",
      reads: ["COLLEGE"],
      rule: "INSTITUTION is WA followed by COLLEGE.",
      compute: (row) => `WA${row.COLLEGE}`,
    }),
    derivation({
      element: "DW_KEY",
      reads: ["EMPLID", "SID"],
      severity: "none",
      rule: "A blank DW_KEY takes the student's key from an accepted quarter at any college, or else a newly issued one.",
      compute(row, context) {
        const known = earlierQuarters(row, context).find((record) => record.row.DW_KEY)?.row.DW_KEY;
        return known ?? (context.issuedNumber === undefined ? undefined : issuedKey(row, context.issuedNumber));
      },
    }),
    derivation({
      element: "SID",
      reads: ["SID", "EMPLID"],
      severity: "warning",
      rule: "SID is the student's legacy id or, when it is blank or 11 characters long, the EMPLID padded with zeros.",
      compute(row, context) {
        return isLegacySid(row.SID) || !row.EMPLID || !isOnPeopleSoft(context) ? undefined : sidOfEmplid(row.EMPLID);
      },
    }),
  ],

  edits: [
    edit({
      id: "STUDENT-needs-quarter",
      kind: "integrity",
      severity: "error",
      elements: ["YEAR", "QUARTER", "YRQ", "STRM"],
      rule: "Every row names its quarter, by YEAR and QUARTER, by YRQ or by STRM.",
      fix: "Fill in YEAR and QUARTER, or YRQ, or STRM. The others are then computed.",
      fails: (row) => quarterOfRow(row) === "",
      message: () => "The row does not say which quarter it is for.",
    }),
    edit({
      id: "STUDENT-needs-id",
      kind: "integrity",
      severity: "error",
      elements: ["DW_KEY", "EMPLID", "SID"],
      rule: "Every row identifies its student, by DW_KEY, EMPLID or SID.",
      fix: "Fill in at least one of DW_KEY, EMPLID and SID.",
      fails: (row) => !row.DW_KEY && !row.EMPLID && !row.SID,
      message: () => "DW_KEY, EMPLID and SID are all blank, so the row identifies no student.",
    }),
    edit({
      id: "STUDENT-repeated-student",
      kind: "integrity",
      severity: "error",
      elements: ["DW_KEY", "EMPLID", "SID"],
      rule: "A student has one row a college and quarter, also where DW_KEY is left to be looked up.",
      fix: "Merge the student's rows into one, or correct the id.",
      fails: (row, context) => idSeenBefore("repeated", row, context) !== "",
      message: (row, context) =>
        `An earlier row already reports the student with ${idSeenBefore("repeated", row, context)}.`,
    }),
    edit({
      id: "STUDENT-two-keys",
      kind: "integrity",
      severity: "warning",
      elements: ["DW_KEY", "EMPLID", "SID"],
      rule: "A student should have only one DW_KEY.",
      fix: "Check whether the two rows are the same student, and keep one.",
      note: "A warning, because the table's key is DW_KEY, and the two rows differ in it.",
      fails: (row, context) => idSeenBefore("rekeyed", row, context) !== "",
      message: (row, context) => `An earlier row has ${idSeenBefore("rekeyed", row, context)} under another DW_KEY.`,
    }),
  ],
};
