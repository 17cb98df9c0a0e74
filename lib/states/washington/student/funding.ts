import { derivation, edit } from "@/lib/engine/rules/define";
import { padDigits } from "../cells";
import { asNumber, code, coded, switches } from "../columns";
import { FROM_CLASS_RECORDS, type Topic } from "./topic";

const CATEGORIES: Readonly<Record<string, string>> = { 1: "1", 2: "1", 3: "1", 4: "2", 5: "3" };
const NEEDED_FOR_FUNDING = ["RESIDENT_STATUS", "LIM_ENGL_IND"] as const;

export const funding: Topic = {
  elements: [
    switches(
      "FUND_SOURCE_INDICATOR",
      "fund source indicator",
      [
        "fully state funded",
        "partly state funded, supplemental",
        "partly state funded, shared",
        "grant or contract",
        "student funded",
      ],
      {
        description: "How the student's reportable courses are funded.",
        picture: "Text(6)",
        coverage: FROM_CLASS_RECORDS,
      },
    ),
    coded("FUND_SOURCE_PRIORITY", "first fund source", 1, 3, {
      description: "The first of the student's fund sources. Blank for a student who is not reportable.",
      codes: {
        1: "Fully State Supported",
        2: "Partially State Funded, Supplemental",
        3: "Partially State Funded, Shared",
        4: "Contract Funded",
        5: "Student Funded",
      },
    }),
    coded("FUND_SOURCE_PRIORITY_CATEGORY", "fund source category", 1, 3, {
      description: "The first fund source, in three categories.",
      codes: { 1: "State Supported", 2: "Contract Funded", 3: "Student Funded" },
    }),
    coded("MIS_STAT", "reportable status", 1, 3, {
      ...asNumber("Decimal(1,0)"),
      description: "Whether the student can be counted for state funding.",
      coverage: FROM_CLASS_RECORDS,
      codes: { 0: "Not reportable", 1: "Reportable", 2: "Contract Enrollment" },
    }),
    code("FEE_PAY", "fee pay status", 2, 3, {
      description: "The level of tuition and fees paid. Use with caution: a student's courses may differ in it.",
      normalize: padDigits(2),
      example: "01",
    }),
    coded("RESIDENT_STATUS", "residency", 1, 3, {
      description: "Whether the student is a Washington resident for tuition.",
      codes: { 1: "Resident", 2: "Non-Resident", 3: "Undetermined/Unknown" },
      unknown: ["3"],
    }),
  ],

  derivations: [
    derivation({
      element: "FUND_SOURCE_PRIORITY",
      reads: ["FUND_SOURCE_INDICATOR"],
      rule: "FUND_SOURCE_PRIORITY is the position of the first 1 in FUND_SOURCE_INDICATOR, and blank when there is none.",
      compute: ({ FUND_SOURCE_INDICATOR: sources }) => (sources ? String(sources.indexOf("1") + 1 || "") : undefined),
    }),
    derivation({
      element: "FUND_SOURCE_PRIORITY_CATEGORY",
      reads: ["FUND_SOURCE_PRIORITY", "FUND_SOURCE_INDICATOR"],
      rule: "FUND_SOURCE_PRIORITY_CATEGORY is 1 for priorities 1 to 3, 2 for priority 4, and 3 for priority 5.",
      compute: (row) => CATEGORIES[row.FUND_SOURCE_PRIORITY] ?? (row.FUND_SOURCE_INDICATOR ? "" : undefined),
    }),
  ],

  edits: [
    edit({
      id: "STUDENT-needed-for-state-funding",
      kind: "integrity",
      severity: "warning",
      elements: [...NEEDED_FOR_FUNDING, "FUND_SOURCE_PRIORITY_CATEGORY"],
      rule: "A state-funded student should have a residency status and a limited English indicator.",
      fix: "Fill in the blank columns before the student is counted for funding.",
      note: "A warning, because only key columns are required. Columns whose blank means “not reported” are left out.",
      fails: (row) => row.FUND_SOURCE_PRIORITY_CATEGORY === "1" && NEEDED_FOR_FUNDING.some((id) => !row[id]),
      message: (row) =>
        `The student is state funded, but has no ${NEEDED_FOR_FUNDING.filter((id) => !row[id]).join(" or ")}.`,
    }),
  ],
};
