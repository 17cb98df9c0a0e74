import { edit, qualityEdit } from "@/lib/engine/rules/define";
import { ofCreditStudents } from "../credit";
import { labeled, LAYOUT_ONLY, text, unused } from "../elements";
import { SB00, studentRecord } from "../general";

const REFUSED = "The state is known to have rejected this code.";
const NO_MAJOR = /^(|0+|X+|Y+)$/;

export const SS = studentRecord({
  code: "SS",
  name: "Student success",
  description: "One record for each student, with the orientation, counseling and planning that they received.",
  office: "student services",
  coverage: LAYOUT_ONLY,
  key: ["SB00"],
  after: ["SX"],
  elements: [
    unused("SB02", 3),
    SB00,
    labeled("SS01", "informed educational goal", {
      M: "Undecided",
      D: { label: "Code D", warning: REFUSED },
      X: { label: "Unknown", warning: REFUSED },
    }),
    text("SS02", "course of study", 6),
    text("SS03", "orientation exemption", 2),
    text("SS04", "assessment exemption", 2),
    text("SS05", "education plan exemption", 2),
    text("SS06", "orientation services", 1),
    text("SS07", "assessment and placement services", 4),
    text("SS08", "counseling services", 1),
    labeled("SS09", "education plan", { C: "Comprehensive plan" }, { example: "" }),
    text("SS10", "probation services", 1),
    text("SS11", "other services", 4),
    text("SS12", "noncredit course of study", 6),
    text("SS13", "noncredit orientation exemption", 2),
    text("SS14", "noncredit assessment exemption", 2),
    text("SS15", "noncredit education plan exemption", 2),
    text("SS16", "noncredit orientation services", 1),
    text("SS17", "noncredit assessment and placement services", 4),
    text("SS18", "noncredit counseling services", 1),
    text("SS19", "noncredit education plan", 1),
    text("SS20", "other noncredit services", 3),
    unused("FILLER", 13),
  ],
  edits: [
    edit({
      id: "SS09-plan-needs-major",
      kind: "integrity",
      severity: "warning",
      elements: ["SS09", "SS02"],
      rule: "A comprehensive education plan should come with a declared course of study.",
      note: "A warning, because the state does not publish which values it counts as undeclared.",
      fails: (row) => row.SS09 === "C" && NO_MAJOR.test(row.SS02),
      message: (row) => `The student has a comprehensive plan, but the course of study is ${row.SS02 || "blank"}.`,
      fix: "Enter the TOP code of the major that the plan leads to.",
    }),
    qualityEdit({
      id: "SS01-undecided-share",
      severity: "warning",
      elements: ["SS01"],
      ...ofCreditStudents,
      population: "credit students in the SS file",
      trait: "have an undecided goal",
      counts: (row) => row.SS01 === "M",
      failsWhen: "over",
      limit: 25,
      rule: "At most 25% of credit students should have an undecided goal.",
      note: "A warning, because the state does not publish which students and codes it counts. M is taken to mean undecided, as in SB14.",
      fix: "Update goals from the students' counseling records and education plans.",
    }),
  ],
});
