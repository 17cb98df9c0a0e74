import { edit } from "@/lib/engine/rules/define";
import { sayDate } from "../calendar";
import { coded, codes, date, flags, matching, text } from "../elements";
import { SB00, SP04, studentLabel, studentRecord } from "../general";

const LANGUAGES = [
  "American Sign Language",
  "Spanish",
  "Chinese",
  "Tagalog",
  "Vietnamese",
  "Korean",
  "Japanese",
  "German",
  "Farsi",
  "Armenian",
  "French",
  "Russian",
  "Arabic",
  "Languages of India",
];

const from = "260";

export const SN = studentRecord(
  {
    code: "SN",
    name: "Student nursing",
    description: "One record a year for each student in, or applying to, each nursing program.",
    office: "instruction",
    coverage: "Every edit in the state's dictionary is run.",
    key: ["SB00", "SP04"],
    label: (row) => `${studentLabel(row)}, program ${row.SP04}`,
    elements: [
      SB00,
      { ...SP04, required: true },
      coded(
        "SN01",
        "nursing status",
        { A: "Applied, not selected", B: "Selected, not enrolled", C: "Enrolled", D: "Left without completing" },
        { from },
      ),
      text("SN02", "TEAS score", 3, {
        description: "The composite score on the Test of Essential Academic Skills.",
        from,
        type: { kind: "number", decimals: 0 },
        required: true,
        codes: codes({ AAA: "Passed, score unknown", XXX: "Unknown", YYY: "Not taken" }),
        form: matching(/^(0\d\d|100)$/, "a score from 000 to 100"),
        unknown: ["XXX"],
      }),
      coded(
        "SN03",
        "NCLEX result",
        { A: "Passed", B: "Passed on a retake", C: "Did not pass", X: "Unknown", Y: "Not taken" },
        { from, unknown: ["X"] },
      ),
      date("SN04", "NCLEX date", "YYMMDD", {
        from,
        required: true,
        codes: codes({ 888888: "Unknown", 999999: "Not taken" }),
        unknown: ["888888"],
      }),
      flags("SN05", "languages", LANGUAGES, {
        from,
        required: true,
        form: matching(/^[YNX]{14}$/, "14 letters that are each Y, N or X"),
        unknown: ["X".repeat(14)],
        example: "N".repeat(14),
      }),
    ],
    edits: [
      edit({
        id: "SN03-matches-date",
        from,
        kind: "integrity",
        severity: "error",
        elements: ["SN03", "SN04"],
        rule: "NCLEX result Y and NCLEX date 999999 both mean not taken, so each requires the other.",
        fails: (row) => (row.SN03 === "Y") !== (row.SN04 === "999999"),
        message: (row) =>
          `The NCLEX result is ${row.SN03} and its date is ${sayDate(row.SN04)}: only one of them says not taken.`,
        fix: "Report Y and 999999 if the exam was not taken. Otherwise give its date, or 888888 if that is unknown.",
      }),
    ],
  },
  { annual: true },
);
