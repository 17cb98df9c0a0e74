import { edit } from "@/lib/engine/rules/define";
import { codes, LAYOUT_ONLY, looseDate, number, text, unused } from "../elements";
import { californiaRecord, CB00, CB01, EVIDENCE, sectionLabel, sectionLink, XB00, XF00 } from "../general";

const UNSCHEDULED_METHODS = ["20", "40", "90"];

export const XF = californiaRecord({
  code: "XF",
  file: "XB",
  name: "Session",
  description: "One record for each pattern of meetings that a section has.",
  office: "instruction",
  coverage: LAYOUT_ONLY,
  key: ["CB00", "CB01", "XB00", "XF00"],
  label: (row) => `${sectionLabel(row)}, session ${row.XF00}`,
  links: [{ ...sectionLink, brings: ["XB01"] }],
  elements: [
    CB01,
    XB00,
    XF00,
    text("XF01", "method of instruction", 2, { example: "02" }),
    looseDate("XF02", "first day", "YYMMDD"),
    looseDate("XF03", "last day", "YYMMDD"),
    text("XF04", "days scheduled", 9),
    text("XF05", "start time", 4),
    text("XF06", "end time", 4),
    number("XF07", "total hours", "9(05)", {
      picture: "X(05)",
      codes: codes({ 99999: "Unknown" }),
      decode: undefined,
      unknown: ["99999"],
      example: "00540",
    }),
    CB00,
    unused("FILLER", 4),
  ],
  edits: [
    edit({
      id: "XF07-above-zero",
      kind: "field",
      severity: "error",
      elements: ["XF07"],
      rule: "A session's total hours must be above zero.",
      note: EVIDENCE.errorLog,
      fails: (row) => row.XF07 === "00000",
      message: () => "The session's total hours are 00000.",
      fix: "Enter the hours for which the session meets, or leave out a session that never met.",
    }),
    edit({
      id: "XF07-unknown-hours",
      kind: "referential",
      severity: "warning",
      elements: ["XF07", "XF01", "XB01"],
      rule: "Total hours should be unknown only for independent study, work experience or field experience.",
      note: "A warning, because the state does not publish which codes it exempts: methods 20, 40 and 90 and accounting methods I and L are taken to be those.",
      fails: (row) =>
        row.XF07 === "99999" && !UNSCHEDULED_METHODS.includes(row.XF01) && row.XB01 !== "I" && row.XB01 !== "L",
      message: (row) => `The total hours are 99999 (unknown), but the method of instruction is ${row.XF01 || "blank"}.`,
      fix: "Enter the hours for which the session meets.",
    }),
  ],
});
