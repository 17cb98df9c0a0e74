import { recordType } from "@/lib/engine/rules/define";
import type { Context, Explanation, RecordType, Row } from "@/lib/engine/rules/model";
import { age } from "./age";
import { background } from "./background";
import { citizenship } from "./citizenship";
import { classes } from "./classes";
import { credits } from "./credits";
import { funding } from "./funding";
import { identity, quarterOfRow } from "./identity";
import { legacyOnlyColumns } from "./legacy-only";
import { program } from "./program";
import { race } from "./race";
import { residence } from "./residence";
import { schooling } from "./schooling";
import { observeStudent } from "./student-ids";
import { veterans } from "./veterans";
import { work } from "./work";
import { retrainingConditions } from "./worker-retraining";

/** In the order of their derivations: a topic may read what an earlier one filled in. */
const topics = [
  identity,
  age,
  background,
  citizenship,
  race,
  residence,
  schooling,
  credits,
  funding,
  classes,
  program,
  work,
  veterans,
];

function explain(row: Row, context: Context): Explanation[] {
  if (row.WORKER_RETRAINING !== "Y" && !row.WORK_ATTND?.startsWith("8")) return [];
  const summary = "A student counts only when all four conditions are met.";
  return [{ title: "Worker Retraining", summary, items: retrainingConditions(row, context) }];
}

export const student: RecordType = recordType({
  code: "STUDENT",
  name: "Student",
  description:
    "One row for each student enrolled at a college in a quarter: who they are, what they study, and how it is funded.",
  format: "table",
  aliases: ["STUDENTS"],
  office: "admissions",
  elements: topics.flatMap((topic) => topic.elements),
  key: ["DW_KEY"],
  requiredColumns: [["COLLEGE"], ["YEAR", "YRQ", "STRM"], ["QUARTER", "YRQ", "STRM"], ["DW_KEY", "EMPLID", "SID"]],
  collegeElement: "COLLEGE",
  term: { elements: ["YEAR", "QUARTER", "YRQ", "STRM"], read: quarterOfRow },
  person: ["EMPLID", "SID", "DW_KEY"],
  label: (row) => `Student ${row.EMPLID || row.SID || row.DW_KEY || "with no id"}`,
  leaveOut: {
    id: "STUDENT-left-out",
    element: "EMPLID",
    rule: "A row whose EMPLID starts with X is left out of the table.",
    fix: "Nothing, if this is not a real student. Otherwise correct the EMPLID.",
    when: (row) => row.EMPLID?.startsWith("X") === true,
  },
  history: { record: "STUDENT", anyCollege: true, issuesNumber: true },
  observe: observeStudent,
  derivations: topics.flatMap((topic) => topic.derivations),
  edits: [...topics.flatMap((topic) => topic.edits), legacyOnlyColumns],
  explain,
  coverage:
    "Every column's type, size and codes, and every derivation whose inputs the row or earlier accepted quarters hold.",
});
