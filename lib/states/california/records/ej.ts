import { edit } from "@/lib/engine/rules/define";
import type { Context } from "@/lib/engine/rules/model";
import { isAmount, LAYOUT_ONLY, number, text, unused } from "../elements";
import { californiaRecord, EB00, EVIDENCE } from "../general";

function weeklyHours(context: Context): number {
  return context.related("assignments").reduce((sum, { EJ04 }) => sum + (isAmount(EJ04) ? Number(EJ04) : 0), 0) / 10;
}

export const EJ = californiaRecord({
  code: "EJ",
  name: "Employee assignment",
  description: "One record for each assignment that an employee holds at the fall census.",
  office: "human resources",
  coverage: LAYOUT_ONLY,
  districtWide: true,
  key: ["EB00", "EJ01", "EJ02", "EJ03"],
  person: ["EB00"],
  label: (row) => `Employee ${row.EB00}, assignment ${row.EJ01} ${row.EJ03}`,
  elements: [
    EB00,
    text("EJ01", "assignment type", 2, { required: true }),
    text("EJ02", "leave status", 1, { required: true }),
    text("EJ03", "account code", 6, { required: true }),
    number("EJ04", "weekly hours", "99V9", { example: "400" }),
    number("EJ05", "hourly rate", "999V99"),
    unused("EJ06", 4),
    unused("EJ07", 6),
    number("EJ08", "full-time equivalent percent", "999V99", { example: "10000" }),
    unused("FILLER", 31),
  ],
  links: [
    {
      name: "employee",
      to: "EB",
      on: ["EB00"],
      brings: ["EB08"],
      required: {
        id: "EJ-employee-missing",
        severity: "warning",
        rule: "An assignment's employee should be in the EB file.",
        note: "A warning, because no source says that the state rejects it. The assignment cannot be checked without it.",
        message: (row) => `Employee ${row.EB00} is not in the EB file.`,
        fix: "Add the employee to the EB file, or correct the id here.",
      },
    },
    { name: "assignments", to: "EJ", on: ["EB00"], brings: ["EJ04"], many: true },
  ],
  edits: [
    edit({
      id: "EJ04-weekly-total",
      kind: "referential",
      severity: "error",
      elements: ["EJ04"],
      uses: ["assignments"],
      rule: "An employee's assignments may total at most 80 hours a week.",
      note: EVIDENCE.errorLog,
      fails: (_, context) => weeklyHours(context) > 80,
      message: (_, context) => `The employee's assignments total ${weeklyHours(context).toFixed(1)} hours a week.`,
      fix: "Correct the hours, or leave out assignments that had ended by the census.",
    }),
    edit({
      id: "EJ01-suits-classification",
      kind: "referential",
      severity: "error",
      elements: ["EJ01", "EB08"],
      rule: "An employee with classification T cannot hold an assignment of type SN.",
      note: "The state refuses other pairs too, but this is the only one known.",
      fails: (row) => row.EJ01 === "SN" && row.EB08 === "T",
      message: () => "The assignment type is SN, but the employee's classification is T.",
      fix: "Correct the assignment type, or the classification in the EB file.",
    }),
  ],
});
