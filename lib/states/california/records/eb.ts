import { edit } from "@/lib/engine/rules/define";
import { ageIsOutside, sayAge, sayDate } from "../calendar";
import { codes, date, labeled, LAYOUT_ONLY, text, unlabeled, unused } from "../elements";
import { californiaRecord, EB00, EVIDENCE } from "../general";

export const EB = californiaRecord({
  code: "EB",
  name: "Employee demographic",
  description: "One record for each employee. It may carry the district's code in place of a college's.",
  office: "human resources",
  coverage: `EB02 is checked as its dictionary says. ${LAYOUT_ONLY}`,
  districtWide: true,
  key: ["EB00"],
  person: ["EB00"],
  label: (row) => `Employee ${row.EB00}`,
  elements: [
    EB00,
    text("EB01", "kind of employee id", 1),
    date("EB02", "birth date", "YYYYMMDD", {
      required: true,
      codes: codes({ 99999999: "Unknown" }),
      unknown: ["99999999"],
      example: "19800115",
    }),
    text("EB03", "gender", 1),
    unused("EB04", 2),
    labeled("EB05", "citizenship", { C: "Citizen", N: "Not a citizen" }),
    labeled("EB06", "disability status", { 1: "Has a disability", 2: "No disability" }, { protection: "sensitive" }),
    labeled("EB07", "occupational activity", unlabeled(..."12345678"), { required: true }),
    labeled("EB08", "employment classification", unlabeled("C", "R", "T", "P")),
    text("EB09", "employment status", 1, { required: true }),
    unused("EB10", 6),
    text("EB11", "contract duration", 1, { required: true }),
    text("EB12", "annual salary", 6),
    text("EB13", "annual stipend", 6),
    text("EB14", "ethnicities", 21, { description: "21 positions, with Hispanic first and White last." }),
    unused("FILLER", 6),
  ],
  links: [
    {
      name: "assignment",
      to: "EJ",
      on: ["EB00"],
      required: {
        id: "EB-assignment-missing",
        severity: "error",
        rule: "In the employee census, each employee needs an assignment in the EJ file.",
        note: EVIDENCE.errorLog,
        message: (row) => `Employee ${row.EB00} has no assignment in the EJ file.`,
        fix: "Add the employee's assignment, or leave out someone who was not employed at the census.",
        whenMostFail: "The EJ file looks older than the EB file, or the two use different kinds of employee id.",
      },
    },
  ],
  edits: [
    edit({
      id: "EB02-age-range",
      kind: "field",
      severity: "error",
      elements: ["EB02"],
      rule: "The birth date must give an age from 17 to 110.",
      fails: (row, { ageDate }) => ageIsOutside(row.EB02, ageDate, 17, 110),
      message: (row, { ageDate }) => `Born ${sayDate(row.EB02)}, the employee would be ${sayAge(row.EB02, ageDate)}.`,
      fix: "Correct the birth date, or enter 99999999 if it is unknown.",
    }),
    edit({
      id: "EB08-suits-faculty",
      kind: "integrity",
      severity: "error",
      elements: ["EB08", "EB07"],
      rule: "Occupational activity 2 needs employment classification C, R or T.",
      note: EVIDENCE.errorLog,
      fails: (row) => row.EB07 === "2" && !["C", "R", "T"].includes(row.EB08),
      message: (row) => `The occupational activity is 2, but the employment classification is ${row.EB08 || "blank"}.`,
      fix: "Report C, R or T for faculty, or correct the occupational activity.",
    }),
  ],
});
