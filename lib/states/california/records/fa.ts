import { edit } from "@/lib/engine/rules/define";
import { calendar, typeOfTerm } from "../calendar";
import { labeled, LAYOUT_ONLY, text, unlabeled, unused } from "../elements";
import { EVIDENCE, GI03, SB00, studentLabel, studentRecord, termForm } from "../general";

const AWARD_TYPES = "BA B1 B2 B3 BB BC BD F1 F2 F3 F4 F5 GP GS GW GG WF GB GC G2 GT".split(" ");

export const FA = studentRecord(
  {
    code: "FA",
    name: "Financial aid award",
    description: "One record for each kind of award that a student received in each term of the year.",
    office: "financial aid",
    coverage: LAYOUT_ONLY,
    key: ["SB00", "GI03-AWARD", "SF21"],
    label: (row) => `${studentLabel(row)}, award ${row.SF21} in ${row["GI03-AWARD"]}`,
    elements: [
      text("GI03-AWARD", "term of the award", 3, { form: termForm, decode: GI03.decode, example: "257" }),
      SB00,
      labeled("SF21", "award type", unlabeled(...AWARD_TYPES)),
      text("SF22", "amount received", 5),
      unused("FILLER", 23),
    ],
    links: [
      {
        name: "application",
        to: "SF",
        on: ["SB00"],
        brings: ["SF01"],
        required: {
          id: "FA-application-missing",
          severity: "error",
          rule: "A student with an award must be in the SF file.",
          note: EVIDENCE.errorLog,
          after: "student",
          message: (row) => `Student ${row.SB00} has an award but no record in the SF file.`,
          fix: "Add the student to the SF file, or correct the id here.",
          whenMostFail: "The SF file looks older than the FA file.",
        },
      },
    ],
    edits: [
      edit({
        id: "FA-applicant-status",
        kind: "referential",
        severity: "error",
        elements: ["SF21", "SF01", "SB00"],
        rule: "A student with an award must have applicant status 1 in the SF file.",
        note: EVIDENCE.errorLog,
        fails: (row) => row.SF01 !== "1",
        message: (row) => `The student has award ${row.SF21}, but their applicant status is ${row.SF01 || "blank"}.`,
        fix: "Set the applicant status to 1 in the SF file, or leave out an award that was never paid.",
      }),
      edit({
        id: "FA-not-reported-in-term",
        kind: "referential",
        severity: "warning",
        elements: ["GI03-AWARD", "SB00"],
        needsHistory: true,
        rule: "The student should have been reported in the term of the award.",
        note: "A warning, because the state may hold a term that was not sent through this portal.",
        fails: (row, { earlier }) =>
          typeOfTerm(row["GI03-AWARD"]) > 0 &&
          earlier.length > 0 &&
          !earlier.some(({ term }) => term === row["GI03-AWARD"]),
        message: (row) =>
          `The award is for ${calendar.describe(row["GI03-AWARD"])}, but no accepted SB file of that term has the student.`,
        fix: "Correct the term of the award, or send that term again with the student in its SB file.",
      }),
    ],
  },
  { annual: true },
);
