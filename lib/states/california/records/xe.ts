import { edit } from "@/lib/engine/rules/define";
import type { Context } from "@/lib/engine/rules/model";
import { isAmount, labeled, LAYOUT_ONLY, number, sayAmount, unlabeled, unused } from "../elements";
import {
  californiaRecord,
  CB00,
  CB01,
  EB00,
  EVIDENCE,
  requiredSection,
  sectionLabel,
  sectionLink,
  XB00,
  XF00,
} from "../general";

/** NaN when any share is unknown. */
function sectionPercent(context: Context): number {
  return context.related("colleagues").reduce((sum, { XE02 }) => sum + (isAmount(XE02) ? Number(XE02) : NaN), 0);
}

export const XE = californiaRecord({
  code: "XE",
  file: "XB",
  name: "Faculty assignment",
  description: "One record for each instructor of each session.",
  office: "instruction",
  coverage: LAYOUT_ONLY,
  key: ["CB00", "CB01", "XB00", "XF00", "EB00"],
  person: ["EB00"],
  label: (row) => `Employee ${row.EB00}, ${sectionLabel(row)}, session ${row.XF00}`,
  elements: [
    CB01,
    XB00,
    EB00,
    XF00,
    labeled("XE01", "assignment type", { ...unlabeled("2", "3"), 4: "Contract employee" }),
    number("XE02", "share of the session", "9(03)", { example: "100" }),
    number("XE03", "full-time equivalent percent", "999V99", { example: "02000" }),
    number("XE04", "hourly rate", "999V99"),
    CB00,
    unused("FILLER", 17),
  ],
  links: [
    { ...sectionLink, required: { ...requiredSection("XE"), note: EVIDENCE.errorLog } },
    { name: "colleagues", to: "XE", on: ["CB00", "XB00"], brings: ["XE02"], many: true },
    {
      name: "employee",
      to: "EB",
      on: ["EB00"],
      required: {
        id: "XE-employee-missing",
        severity: "error",
        rule: "The instructor must be in the EB file.",
        note: EVIDENCE.errorLog,
        message: (row) => `Employee ${row.EB00}, who teaches ${sectionLabel(row)}, is not in the EB file.`,
        fix: "Add the employee to the EB file, or correct the id here.",
        whenMostFail: "The EB file looks older than the XB file, or the two use different kinds of employee id.",
      },
    },
  ],
  edits: [
    edit({
      id: "XE03-at-most-full-time",
      kind: "field",
      severity: "error",
      elements: ["XE03"],
      rule: "One assignment can be at most 100.00% of full time.",
      note: EVIDENCE.errorLog,
      fails: (row) => isAmount(row.XE03) && Number(row.XE03) > 10000,
      message: (row) => `The assignment is ${sayAmount(row.XE03, 2)}% of full time.`,
      fix: "Correct the percent. Its last two digits follow an implied decimal point: 20% is 02000.",
    }),
    edit({
      id: "XE02-section-total",
      kind: "referential",
      severity: "warning",
      elements: ["XE02"],
      uses: ["colleagues"],
      rule: "The instructors' shares of a section should total at least 100%.",
      note: "A warning, because the state does not say whether it totals by section or by session.",
      fails: (_, context) => context.related("colleagues").length > 0 && sectionPercent(context) < 100,
      message: (row, context) => `The instructors' shares of ${sectionLabel(row)} total ${sectionPercent(context)}%.`,
      fix: "Add the missing instructor, or correct the shares.",
    }),
  ],
});
