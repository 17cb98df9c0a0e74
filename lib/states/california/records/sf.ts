import { edit } from "@/lib/engine/rules/define";
import { labeled, LAYOUT_ONLY, number, text, unlabeled, unused } from "../elements";
import { EVIDENCE, SB00, studentRecord } from "../general";

const UNKNOWN_AMOUNT = /^(|9{7}|X+)$/;
const FEE_WAIVER = /^[BF]/;

export const SF = studentRecord(
  {
    code: "SF",
    name: "Financial aid applicant",
    description: "One record a year for each student who applied for or received aid.",
    office: "financial aid",
    coverage: LAYOUT_ONLY,
    key: ["SB00"],
    elements: [
      unused("SB02", 3),
      SB00,
      text("SF01", "applicant status", 1, { example: "1" }),
      text("SF03", "budget category", 1),
      text("SF04", "total budget", 5),
      labeled("SF05", "dependency status", { I: "Independent", D: "Dependent", ...unlabeled("O") }),
      text("SF06", "household size", 2),
      text("SF07", "family status", 2),
      number("SF08", "parents' adjusted gross income", "9(07)"),
      text("SF09", "student's adjusted gross income", 7, { example: "0012000" }),
      text("SF10", "parents' untaxed income", 8),
      text("SF11", "student's untaxed income", 8),
      text("SF17", "expected family contribution", 6),
      unused("FILLER", 12),
    ],
    links: [{ name: "awards", to: "FA", on: ["SB00"], brings: ["SF21"], many: true }],
    edits: [
      edit({
        id: "SF04-budget-needed",
        kind: "integrity",
        severity: "error",
        elements: ["SF04", "SF03"],
        rule: "A known budget category needs a known total budget.",
        note: EVIDENCE.errorLog,
        fails: (row) => row.SF04 === "99999" && !["", "X", "Y"].includes(row.SF03),
        message: (row) => `The budget category is ${row.SF03}, but the total budget is 99999 (unknown).`,
        fix: "Enter the student's cost of attendance.",
      }),
      edit({
        id: "SF06-dependent-household",
        kind: "integrity",
        severity: "error",
        elements: ["SF06", "SF05"],
        rule: "A dependent student's household must have more than one person.",
        note: EVIDENCE.errorLog,
        fails: (row) => row.SF05 === "D" && row.SF06 !== "" && Number(row.SF06) <= 1,
        message: (row) => `The student is dependent, but the household size is ${row.SF06}.`,
        fix: "Report the size of the parents' household, or correct the dependency status.",
      }),
      edit({
        id: "SF09-income-needed",
        kind: "referential",
        severity: "warning",
        elements: ["SF09", "SF05"],
        uses: ["awards"],
        rule: "An independent student with a need-based award should have a known income.",
        note: "A warning, because the state does not publish its groups of awards. Any award but a fee waiver counts here.",
        fails: (row, context) =>
          (row.SF05 === "I" || row.SF05 === "O") &&
          UNKNOWN_AMOUNT.test(row.SF09) &&
          context.related("awards").some((award) => !FEE_WAIVER.test(award.SF21)),
        message: (row) =>
          `The student has an award and dependency status ${row.SF05}, but their income is ${row.SF09 || "blank"}.`,
        fix: "Enter the adjusted gross income from the student's aid application.",
      }),
    ],
  },
  { annual: true },
);
