import { derivation, edit } from "@/lib/engine/rules/define";
import { normalizeCode } from "../cells";
import { code, coded, date, integer } from "../columns";
import { emplid, orgCode, period, programLevel, sid, year } from "./common-columns";
import { lookup, studentTable } from "./define-table";
import { markTests, rowsOfPeriod, SUBJECT_NAMES, subjectOf, testsLink } from "./mark-tests";

export const testing = studentTable({
  code: "tblTesting",
  name: "Tests",
  description: "Each CASAS test that a student took, with its score and the level that the score falls in.",
  key: ["RECNO"],
  elements: [
    integer("RECNO", "test id", 2, { description: "The number that WABERS+ gives the test record." }),
    year,
    sid,
    orgCode,
    code("FORMID", "test form", 8, 2, {
      description: "The CASAS form. Its letter gives the subject: L for listening, M for math, R for reading.",
      decode(value) {
        const subject = subjectOf(value);
        return subject && SUBJECT_NAMES[subject];
      },
      example: "901R",
    }),
    date("TESTDATE", "test date", 2, { description: "The day on which the test was taken.", example: "2026-07-10" }),
    integer("SCALESCORE", "scale score", 2, { description: "The student's score on the CASAS scale.", example: "205" }),
    programLevel,
    coded("PRETEST", "test mark", 1, 2, {
      description: "The test's place in its subject. An anomalous test counts toward nothing.",
      codes: { A: "Anomalous", P: "Pre-test", O: "Post-test" },
      normalize: (cell) => (cell === "0" ? "O" : normalizeCode(cell)),
      example: "P",
    }),
    emplid,
    period,
  ],
  detail: (row) => `test ${row.FORMID || row.RECNO}`,
  links: [lookup("tblTesting", "PROGRAMLEVELCODE", "tlkpProgramLevel"), testsLink("tests")],
  derivations: [
    derivation({
      element: "PRETEST",
      reads: ["RECNO", "SID", "Period", "FORMID", "TESTDATE"],
      uses: ["tests"],
      rule: "In each subject and period, the first test is P and later ones are O. A duplicate, or the same form twice running, is A.",
      compute(row, context) {
        if (!row.SID) return undefined;
        const tests = markTests(rowsOfPeriod("tests", row.Period, context) ?? []);
        const own = tests.find((test) =>
          (["RECNO", "FORMID", "TESTDATE"] as const).every((id) => test.row[id] === row[id]),
        );
        return own?.mark || undefined;
      },
      because(row, context) {
        const tests = markTests(rowsOfPeriod("tests", row.Period, context) ?? []).filter(
          ({ subject }) => subject === subjectOf(row.FORMID),
        );
        return `In the order taken, the student's tests in this subject are ${tests.map((test) => `${test.row.FORMID} (${test.mark})`).join(", ")}.`;
      },
    }),
  ],
  edits: [
    edit({
      id: "tblTesting-form-has-subject",
      kind: "field",
      severity: "warning",
      elements: ["FORMID"],
      rule: "A test form should name its subject with L, M or R.",
      fix: "Give the form as CASAS prints it, such as 901R. Until then, the test counts toward no gain.",
      note: "A warning, because the list of valid forms is in the state's assessment policy, not in the dictionary.",
      fails: (row) => row.FORMID !== "" && subjectOf(row.FORMID) === undefined,
      message: (row) => `Form ${row.FORMID} has no L, M or R to give its subject.`,
    }),
  ],
  coverage:
    "Every column, the key, the links, and the marking of tests. Whether a score fits its level, or a test is too old, is set by a policy that is not at hand.",
});
