import { edit, qualityEdit } from "@/lib/engine/rules/define";
import type { Row } from "@/lib/engine/rules/model";
import { calendar, dateNumber, isDate, sayDate, typeOfTerm } from "../calendar";
import { isCredit, noteEnrollment } from "../credit";
import { coded, codes, date, isAmount, number, sayAmount, unused } from "../elements";
import {
  californiaRecord,
  CB00,
  CB01,
  courseLink,
  requiredSection,
  SB00,
  sectionLabel,
  sectionLink,
  studentLabel,
  studentLink,
  XB00,
} from "../general";
import { DROPPED, FAILING, GRADES, LETTER_OR_W, PASSING, PENDING, WITHOUT_UNITS } from "../grades";

const NOT_DROPPED = "888888";
const EXTENSION_COLLEGES = ["281", "661", "682", "771", "841", "981"];
const WINTER_AND_SUMMER = [1, 2, 5, 6];
const SEMESTERS_AND_QUARTERS = [2, 3, 4, 6, 7, 8];

const takesCensus = (row: Row<"XB01">): boolean => row.XB01 === "W" || row.XB01 === "D";
const sayUnits = (units: string): string => (isAmount(units) ? sayAmount(units, 2) : units);

const elements = [
  unused("SB02", 3),
  SB00,
  CB01,
  XB00,
  date("SX01", "enrollment date", "YYMMDD", {
    description: "The first class meeting, or the day the student added the section if that was later.",
    required: true,
  }),
  date("SX02", "drop date", "YYMMDD", {
    required: true,
    codes: codes({ [NOT_DROPPED]: "Not dropped" }),
    example: NOT_DROPPED,
  }),
  number("SX03", "units earned", "99V99", {
    required: true,
    most: 75,
    codes: codes({ 8888: "Not applicable", 9999: "Not yet known" }),
    example: "0300",
  }),
  coded("SX04", "grade", GRADES, {
    description: "Left-justified. A to D may take + or -, but there is no C-. An incomplete names its default grade.",
    fix: "Report one of the state's grades. There is no C-, and an incomplete names its default grade, such as IF.",
    example: "A",
  }),
  number("SX05", "positive attendance hours", "9999V9", {
    required: true,
    most: 2000,
    codes: codes({ 88888: "Not applicable: a census section", 99999: "Unknown" }),
    unknown: ["99999"],
    example: "88888",
  }),
  CB00,
  coded(
    "SX06",
    "apportionment status",
    { 0: "Not claimed", 1: "Claimed for state apportionment", 2: { label: "AB 955 extension section", from: "141" } },
    { from: "115" },
  ),
  coded(
    "SX07",
    "California Virtual Campus status",
    { 0: "Not a CVC enrollment", 1: "CVC enrollment" },
    { required: false, coverage: "Newer than this edition of the dictionary, so it may be blank." },
  ),
  unused("FILLER", 2),
];

const dateEdits = [
  edit({
    id: "SX02-before-enrollment",
    kind: "integrity",
    severity: "error",
    elements: ["SX02", "SX01"],
    rule: "The drop date cannot be before the enrollment date.",
    fails: (row) => row.SX02 !== NOT_DROPPED && dateNumber(row.SX02) < dateNumber(row.SX01),
    message: (row) => `The drop date, ${sayDate(row.SX02)}, is before the enrollment date, ${sayDate(row.SX01)}.`,
    fix: "Correct whichever date is wrong. For a student who dropped and added again, report the last enrollment.",
  }),
  edit({
    id: "SX02-same-day",
    kind: "integrity",
    severity: "error",
    elements: ["SX02", "SX01"],
    rule: "The drop date cannot be the enrollment date itself.",
    note: "The dictionary asks for a later day, but the state's own message allows the same one.",
    fails: (row) => row.SX02 === row.SX01,
    message: (row) => `The student enrolled and dropped on the same day, ${sayDate(row.SX01)}.`,
    fix: "Correct the dates, or leave out an enrollment that the student never attended.",
  }),
  edit({
    id: "SX02-matches-grade",
    kind: "integrity",
    severity: "error",
    elements: ["SX02", "SX04"],
    rule: "The grades DR, W, MW and EW need a drop date, and every other grade needs 888888.",
    fails: (row) => DROPPED.has(row.SX04) === (row.SX02 === NOT_DROPPED),
    message: (row) =>
      row.SX02 === NOT_DROPPED
        ? `The grade is ${row.SX04}, but there is no drop date (888888).`
        : `The grade ${row.SX04} is not a drop or withdrawal, but there is a drop date, ${sayDate(row.SX02)}.`,
    fix: "Give the drop date for DR, W, MW and EW, and 888888 for any other grade; or correct the grade.",
  }),
  edit({
    id: "SX02-before-census",
    kind: "referential",
    severity: "error",
    elements: ["SX02", "XB02", "XB01"],
    rule: "In a weekly or daily census section, the drop date must be on or after first census.",
    fails: (row) =>
      row.SX02 !== NOT_DROPPED && takesCensus(row) && isDate(row.XB02) && dateNumber(row.SX02) < dateNumber(row.XB02),
    message: (row) =>
      `The drop date, ${sayDate(row.SX02)}, is before first census for ${sectionLabel(row)}, ${sayDate(row.XB02)}.`,
    fix: "Correct the drop date, or leave out an enrollment that ended before census.",
  }),
];

const unitEdits = [
  edit({
    id: "SX03-grade-without-units",
    kind: "integrity",
    severity: "error",
    elements: ["SX03", "SX04"],
    rule: "The grades UG, UD, SP, W, MW, EW and DR need 8888 as units earned.",
    fails: (row) => WITHOUT_UNITS.has(row.SX04) && row.SX03 !== "8888",
    message: (row) => `The grade ${row.SX04} earns no units, but units earned is ${sayUnits(row.SX03)}, not 8888.`,
    fix: "Report 8888 as units earned, or correct the grade.",
  }),
  edit({
    id: "SX03-passing-grade",
    until: "155",
    kind: "referential",
    severity: "error",
    elements: ["SX03", "SX04", "CB04"],
    rule: "A passing grade in a credit course must earn from 0.01 to 75 units.",
    note: "In 2015 the state replaced this with the section's own minimum and maximum.",
    fails: (row) => PASSING.has(row.SX04) && isCredit(row) && (!isAmount(row.SX03) || row.SX03 === "0000"),
    message: (row) => `The grade is ${row.SX04} in a credit course, but units earned is ${sayUnits(row.SX03)}.`,
    fix: "Report the units that the student earned, or correct the grade.",
  }),
  edit({
    id: "SX03-section-range",
    from: "155",
    kind: "referential",
    severity: "error",
    elements: ["SX03", "SX04", "CB04", "XB05", "XB06"],
    rule: "A passing grade in a credit course must earn units between the section's minimum and maximum.",
    fails: (row) =>
      PASSING.has(row.SX04) &&
      isCredit(row) &&
      (!isAmount(row.SX03) ||
        (isAmount(row.XB06) && row.SX03 < row.XB06) ||
        (isAmount(row.XB05) && row.SX03 > row.XB05)),
    message: (row) =>
      `With the grade ${row.SX04}, units earned is ${sayUnits(row.SX03)}, but ${sectionLabel(row)} carries ` +
      `${row.XB05 === row.XB06 ? "" : `${sayUnits(row.XB06)} to `}${sayUnits(row.XB05)} units.`,
    fix: "Correct the units earned, or the section's units in the XB file.",
  }),
  edit({
    id: "SX03-noncredit",
    kind: "referential",
    severity: "error",
    elements: ["SX03", "SX04", "CB04"],
    rule: "A passing grade in a noncredit course needs 8888 as units earned.",
    fails: (row) => row.CB04 === "N" && PASSING.has(row.SX04) && row.SX03 !== "8888",
    message: (row) => `The course is noncredit, but units earned with the grade ${row.SX04} is ${sayUnits(row.SX03)}.`,
    fix: "Report 8888 as units earned, or correct the course's credit status in the CB file.",
  }),
  edit({
    id: "SX03-failing-grade",
    kind: "referential",
    severity: "error",
    elements: ["SX03", "SX04", "CB04"],
    rule: "The grades F, FW and NP in a credit course need 0000 as units earned.",
    fails: (row) => FAILING.has(row.SX04) && isCredit(row) && row.SX03 !== "0000",
    message: (row) => `The grade is ${row.SX04} in a credit course, but units earned is ${sayUnits(row.SX03)}.`,
    fix: "Report 0000 as units earned, not the units attempted; or correct the grade.",
  }),
  edit({
    id: "SX03-pending-grade",
    kind: "referential",
    severity: "error",
    elements: ["SX03", "SX04", "CB04"],
    rule: "An incomplete, IP or RD in a credit course needs 9999 as units earned.",
    fails: (row) => PENDING.has(row.SX04) && isCredit(row) && row.SX03 !== "9999",
    message: (row) => `The grade ${row.SX04} is not final, but units earned is ${sayUnits(row.SX03)}, not 9999.`,
    fix: "Report 9999 as units earned until there is a final grade.",
  }),
  edit({
    id: "SX04-noncredit-grade",
    kind: "referential",
    severity: "error",
    elements: ["SX04", "CB04"],
    rule: "The grades UG and SP are for noncredit courses only.",
    fails: (row) => (row.SX04 === "UG" || row.SX04 === "SP") && isCredit(row),
    message: (row) => `The grade ${row.SX04} is for noncredit courses, but the course's credit status is ${row.CB04}.`,
    fix: "Report the student's credit grade (RD if it is late), or correct the credit status in the CB file.",
  }),
];

const fundingEdits = [
  edit({
    id: "SX05-census-section",
    kind: "referential",
    severity: "error",
    elements: ["SX05", "XB01"],
    rule: "With accounting method W, D, I or L, positive attendance hours must be 88888.",
    fails: (row) => row.SX05 !== "88888" && ["W", "D", "I", "L"].includes(row.XB01),
    message: (row) =>
      `The section's accounting method is ${row.XB01}, which counts no hours, but the hours are ${row.SX05}, not 88888.`,
    fix: "Report 88888, or correct the section's accounting method in the XB file.",
  }),
  edit({
    id: "SX05-positive-attendance",
    kind: "referential",
    severity: "error",
    elements: ["SX05", "XB01"],
    rule: "With accounting method P or E, the student's actual hours must be given.",
    fails: (row) => (row.XB01 === "P" || row.XB01 === "E") && !isAmount(row.SX05),
    message: (row) => `The section takes positive attendance (method ${row.XB01}), but the hours are ${row.SX05}.`,
    fix: "Enter the hours that the student attended, or 00000 for none.",
  }),
  edit({
    id: "SX06-dropped",
    from: "135",
    kind: "integrity",
    severity: "error",
    elements: ["SX06", "SX04"],
    rule: "An enrollment graded DR cannot be claimed for apportionment.",
    fails: (row) => row.SX04 === "DR" && row.SX06 === "1",
    message: () => "The grade is DR (dropped), but the apportionment status is 1 (claimed).",
    fix: "Set the apportionment status to 0, or correct the grade.",
  }),
  edit({
    id: "SX06-extension-college",
    from: "141",
    kind: "integrity",
    severity: "error",
    elements: ["SX06", "GI01"],
    rule: "Only Canyons, Crafton Hills, Long Beach, Oxnard, Pasadena and Solano may report extension sections.",
    fails: (row) => row.SX06 === "2" && !EXTENSION_COLLEGES.includes(row.GI01),
    message: (row) => `The apportionment status is 2 (AB 955 extension), which college ${row.GI01} may not use.`,
    fix: "Report 0 or 1.",
  }),
  edit({
    id: "SX06-extension-term",
    from: "141",
    kind: "integrity",
    severity: "error",
    elements: ["SX06", "GI03"],
    rule: "Extension sections run only in winter and summer terms.",
    fails: (row, { college }) =>
      row.SX06 === "2" && EXTENSION_COLLEGES.includes(college) && !WINTER_AND_SUMMER.includes(typeOfTerm(row.GI03)),
    message: (row) =>
      `The apportionment status is 2 (AB 955 extension), but the term is ${calendar.describe(row.GI03)}.`,
    fix: "Report 0 or 1.",
  }),
  edit({
    id: "SX06-unfunded-section",
    from: "115",
    kind: "referential",
    severity: "error",
    elements: ["SX06", "XB01"],
    rule: "With accounting method O, the apportionment status must be 0.",
    fails: (row) => row.XB01 === "O" && row.SX06 !== "0",
    message: (row) =>
      `The section's accounting method is O (not claimed), but the apportionment status is ${row.SX06}.`,
    fix: "Set the apportionment status to 0, or correct the section's accounting method in the XB file.",
  }),
  edit({
    id: "SX06-nonresident",
    from: "115",
    kind: "referential",
    severity: "error",
    elements: ["SX06", "SB09"],
    rule: "Only a California resident's enrollment can be claimed for apportionment.",
    fails: (row) => row.SX06 === "1" && row.SB09 !== "50000",
    message: (row) =>
      `The enrollment is claimed for apportionment, but the student's residence is ${row.SB09}, not 50000.`,
    fix: "Set the apportionment status to 0, or correct the residence code in the SB file.",
  }),
];

const qualityEdits = [
  qualityEdit({
    id: "SX04-no-letter-grades",
    severity: "error",
    elements: ["SX04", "CB04"],
    population: "credit grades",
    trait: "are something other than A, B, C, D, F or W",
    among: isCredit,
    counts: (row) => !LETTER_OR_W.has(row.SX04),
    failsWhen: "at least",
    limit: 100,
    rule: "At least one credit grade must be A, B, C, D, F or W.",
    fix: "Export again once grades have been posted.",
  }),
  qualityEdit({
    id: "SX04-delayed-share",
    severity: "error",
    elements: ["SX04", "CB04"],
    population: "credit grades of a semester or quarter",
    trait: "are RD (report delayed)",
    among: (row, { term }) => isCredit(row) && SEMESTERS_AND_QUARTERS.includes(typeOfTerm(term)),
    counts: (row) => row.SX04 === "RD",
    failsWhen: "over",
    limit: 2.5,
    rule: "In a semester or quarter, at most 2.5% of credit grades may be RD.",
    fix: "Collect the late grades from instructors, then export again.",
  }),
  qualityEdit({
    id: "SX01-inactive-at-census-share",
    severity: "warning",
    elements: ["SX01", "SX02", "XB02", "CB04"],
    population: "credit enrollments in sections with a census date",
    trait: "were not active at first census",
    among: (row) => isCredit(row) && isDate(row.XB02),
    counts: (row) =>
      dateNumber(row.SX01) > dateNumber(row.XB02) ||
      (row.SX02 !== NOT_DROPPED && dateNumber(row.SX02) < dateNumber(row.XB02)),
    failsWhen: "over",
    limit: 50,
    rule: "At most 50% of credit enrollments should be inactive at first census.",
    note: "A warning, because the state works this out with the college calendar (CC), by a method it does not publish.",
    fix: "Check the enrollment and census dates, and that the state holds this year's college calendar.",
  }),
];

export const SX = californiaRecord({
  code: "SX",
  name: "Student enrollment",
  description: "One record for each student in each section, with its dates, grade and units.",
  office: "admissions",
  coverage: "Every edit in the state's dictionary is run.",
  elements,
  key: ["SB00", "CB00", "CB01", "XB00"],
  person: ["SB00"],
  label: (row) => `${studentLabel(row)}, ${sectionLabel(row)}`,
  observe: noteEnrollment,
  links: [
    studentLink("SX", { brings: ["SB09"] }),
    {
      ...courseLink,
      brings: ["CB04"],
      required: {
        id: "SX-course-missing",
        severity: "error",
        rule: "The course must be in the CB file.",
        message: (row) => `The CB file has no course with the control number ${row.CB00} (${row.CB01}).`,
        fix: "Add the course to the CB file, or correct the control number here.",
        whenMostFail: "The CB file looks older than the SX file.",
      },
    },
    {
      ...sectionLink,
      brings: ["XB01", "XB02", "XB05", "XB06"],
      required: {
        ...requiredSection("SX"),
        after: "course",
        whenMostFail: "The XB file looks older than the SX file.",
      },
    },
  ],
  edits: [...dateEdits, ...unitEdits, ...fundingEdits, ...qualityEdits],
});
