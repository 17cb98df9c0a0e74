import { derivation, edit } from "@/lib/engine/rules/define";
import type { Context, Row } from "@/lib/engine/rules/model";
import { calendar } from "../calendar";
import { coded, yesNo } from "../columns";
import { earlierQuarters, lastFound } from "./carry-forward";
import { NO_ANSWER, type Topic } from "./topic";
import { DUAL_PROGRAM_CODES, RETRAINING_INPUTS, retrainingConditions } from "./worker-retraining";

const CONVERSIONS: Readonly<Record<string, string>> = { ...DUAL_PROGRAM_CODES, 99: "", XX: "" };
/** The first quarter without each WorkFirst code that is no longer used. */
const DISUSED_FROM: Readonly<Record<string, string>> = {
  70: "9902",
  71: "9902",
  72: "A231",
  73: "A231",
  75: "B013",
  78: "B013",
};

function unmetConditions(row: Row<(typeof RETRAINING_INPUTS)[number]>, context: Context): string[] {
  return retrainingConditions(row, context)
    .filter((condition) => condition.met === false)
    .map((condition) => `${condition.label}: ${condition.detail}`);
}

export const work: Topic = {
  elements: [
    coded("WORK_ATTND", "work status", 2, 3, {
      description: "The student's work while enrolled. The 80s are Worker Retraining; 60 and the 70s are WorkFirst.",
      codes: {
        11: "Full-time homemaker",
        12: "Full-time employment",
        13: "Part-time off-campus",
        14: "Part-time on-campus",
        15: "Not employed, but seeking employment",
        16: "Not employed, not seeking employment",
        50: "Life Skills and Worker Retraining; becomes 60",
        54: "Customized Job Skills Training and Worker Retraining; becomes 74",
        56: "Vocational Education and Worker Retraining; becomes 76",
        57: "Job Skills Training and Worker Retraining; becomes 77",
        59: "Basic and Developmental Education and Worker Retraining; becomes 79",
        60: { label: "WorkFirst, Life Skills", from: "B013" },
        70: { label: "WorkFirst, on TANF (no longer used)", from: "9891" },
        71: { label: "WorkFirst, not on TANF (no longer used)", from: "9891" },
        72: { label: "WorkFirst, pre-employment on TANF (no longer used)", from: "9902" },
        73: { label: "WorkFirst, pre-employment not on TANF (no longer used)", from: "9902" },
        74: { label: "WorkFirst, Customized Job Skills Training", from: "A231" },
        75: { label: "WorkFirst, Unemployed Low-Income Parent (no longer used)", from: "A231" },
        76: { label: "WorkFirst, Vocational Education", from: "A231" },
        77: { label: "WorkFirst, Job Skills Training", from: "A231" },
        78: { label: "WorkFirst, Employed Low-Income (no longer used)", from: "A231" },
        79: { label: "WorkFirst, Basic and Developmental Education", from: "A231" },
        80: { label: "Long-Tenured Dislocated Worker", from: "9342" },
        81: { label: "Short-Tenured Dislocated Worker", from: "9342" },
        82: { label: "Receiving unemployment benefits, not dislocated", from: "9342" },
        83: { label: "Displaced Homemaker", from: "A011" },
        84: { label: "Was Self-Employed", from: "A011" },
        85: { label: "Boeing Dislocated Worker", from: "A121" },
        86: { label: "Vulnerable Worker", from: "A673" },
        87: { label: "Disaster Impacted Worker", from: "A783" },
        88: { label: "Displaced Veteran", from: "A891" },
        89: { label: "Active Duty Military", from: "B451" },
        90: "Other",
        ...NO_ANSWER,
      },
    }),
    yesNo("WORKER_RETRAINING", "Worker Retraining flag", 3, {
      description: "The student counts in the State Board's Worker Retraining reports.",
      coverage:
        "Checked against the conditions that the row shows. Course CIP codes and program approvals are not in this table.",
    }),
  ],

  derivations: [
    // Before WORK_ATTND is converted, while a retraining code can still be told from a WorkFirst one.
    derivation({
      element: "WORKER_RETRAINING",
      reads: RETRAINING_INPUTS,
      severity: "none",
      rule: "A blank WORKER_RETRAINING becomes Y when the row shows every condition met, and N when it shows one unmet.",
      compute(row, context) {
        const met = retrainingConditions(row, context).map((condition) => condition.met);
        return met.includes(false) ? "N" : met.includes(undefined) ? undefined : "Y";
      },
    }),
    derivation({
      element: "WORK_ATTND",
      reads: ["WORK_ATTND", "WORKER_RETRAINING"],
      converts: true,
      rule: "WORK_ATTND 50, 54, 56, 57 and 59 become 60, 74, 76, 77 and 79; 99 and XX become blank. At a PeopleSoft college, a blank takes the student's last value if that is from 11 to 16.",
      compute(row, context) {
        if (row.WORK_ATTND) return CONVERSIONS[row.WORK_ATTND];
        const last = lastFound("WORK_ATTND", earlierQuarters(row, context), context);
        return last?.startsWith("1") && row.WORKER_RETRAINING !== "Y" ? last : undefined;
      },
    }),
  ],

  edits: [
    edit({
      id: "STUDENT-worker-retraining-conditions",
      kind: "integrity",
      severity: "error",
      elements: ["WORKER_RETRAINING", ...RETRAINING_INPUTS],
      rule: "A Worker Retraining student is state funded and reportable, has a retraining work status, and is in an eligible program.",
      fix: "Correct the column named, or report WORKER_RETRAINING as N.",
      note: "Only a condition that the row shows to be unmet counts. A blank shows nothing.",
      fails: (row, context) => row.WORKER_RETRAINING === "Y" && unmetConditions(row, context).length > 0,
      message: (row, context) =>
        `WORKER_RETRAINING is Y, but not every condition is met. ${unmetConditions(row, context).join(" ")}`,
    }),
    edit({
      id: "STUDENT-work-status-disused",
      kind: "field",
      severity: "warning",
      elements: ["WORK_ATTND"],
      rule: "WorkFirst codes 70 to 73, 75 and 78 should no longer be used.",
      fix: "Use the current WorkFirst code: 60, 74, 76, 77 or 79.",
      note: "A warning, because the dictionary still lists them as valid values.",
      fails: (row, context) => row.WORK_ATTND in DISUSED_FROM && context.holds({ from: DISUSED_FROM[row.WORK_ATTND] }),
      message: (row) =>
        `Work status ${row.WORK_ATTND} has not been used since ${calendar.describe(DISUSED_FROM[row.WORK_ATTND]!)}.`,
    }),
  ],
};
