import { edit } from "@/lib/engine/rules/define";
import { isDate, sayDate } from "../calendar";
import { codes, completeList, date, labeled, LAYOUT_ONLY, number, text, unused } from "../elements";
import { californiaRecord, CB00, CB01, courseLink, EVIDENCE, sectionLabel, XB00 } from "../general";

const NOT_APPLICABLE = "888888";

export const XB = californiaRecord({
  code: "XB",
  name: "Section",
  description: "One record for each section offered in the term. Its file also carries the XF and XE records.",
  office: "instruction",
  coverage: LAYOUT_ONLY,
  key: ["CB00", "CB01", "XB00"],
  label: sectionLabel,
  links: [courseLink],
  elements: [
    unused("GI02", 3),
    CB01,
    XB00,
    labeled("XB01", "accounting method", {
      W: "Weekly census",
      D: "Daily census",
      P: "Positive attendance",
      E: "Positive attendance, open entry",
      I: "Independent study or work experience",
      L: "Independent study lab",
      O: "Not claimed for apportionment",
    }),
    date("XB02", "first census date", "YYMMDD", { codes: codes({ [NOT_APPLICABLE]: "No census" }), example: "260908" }),
    unused("XB03", 6),
    labeled("XB04", "contract education code", {
      Y: "Not a contract section",
      A: "For-profit organization",
      B: "Nonprofit organization",
      C: "Government agency",
      D: "Military",
      E: "Another department of the college",
      F: "Another California college or university",
      G: "California public high school",
      H: "Private high school or college",
      I: "Private college",
      J: "Other private school",
      O: "Other",
      X: "Unknown",
    }),
    number("XB05", "maximum units", "99V99", { example: "0300" }),
    number("XB06", "minimum units", "99V99", { example: "0300" }),
    unused("XB07", 1),
    text("XB08", "DSPS special status", 1),
    text("XB09", "work-based learning activities", 1),
    text("XB10", "California Virtual Campus status", 1),
    number("XB11", "weekly student contact hours", "9999V99", {
      codes: codes({ [NOT_APPLICABLE]: "Not applicable" }),
      example: "000300",
    }),
    CB00,
    completeList(
      "XB12",
      "cost of materials",
      {
        Y: "None of these",
        A: "No materials",
        B: { label: "No-cost digital materials", until: "245" },
        C: "Cost not passed on to students",
        D: "Low cost",
        E: "No-cost open educational resources",
        F: "No-cost digital materials that are not open",
        G: "Open and other resources, at no cost",
      },
      { expected: false },
    ),
    text("XB13", "unnamed element", 1),
    unused("FILLER", 5),
  ],
  edits: [
    edit({
      id: "XB02-census-needed",
      kind: "integrity",
      severity: "error",
      elements: ["XB02", "XB01"],
      rule: "A weekly or daily census section needs a first census date.",
      fails: (row) => (row.XB01 === "W" || row.XB01 === "D") && !isDate(row.XB02),
      message: (row) => `The accounting method is ${row.XB01} (census), but the census date is ${sayDate(row.XB02)}.`,
      fix: "Enter the section's first census date, or correct the accounting method.",
    }),
    edit({
      id: "XB02-census-not-taken",
      kind: "integrity",
      severity: "error",
      elements: ["XB02", "XB01"],
      rule: "A positive attendance section needs 888888 as its census date.",
      fails: (row) => (row.XB01 === "P" || row.XB01 === "E") && row.XB02 !== NOT_APPLICABLE,
      message: (row) =>
        `The accounting method is ${row.XB01} (positive attendance), but the census date is ${sayDate(row.XB02)}.`,
      fix: "Report 888888, or correct the accounting method.",
    }),
    edit({
      id: "XB11-matches-method",
      kind: "integrity",
      severity: "error",
      elements: ["XB11", "XB01"],
      rule: "Weekly contact hours must be above zero with accounting method W or L, and 888888 with any other.",
      note: EVIDENCE.errorLog,
      fails: (row) =>
        row.XB11 !== "" &&
        row.XB01 !== "" &&
        (row.XB11 === "000000" || (row.XB01 === "W" || row.XB01 === "L") === (row.XB11 === NOT_APPLICABLE)),
      message: (row) => `The accounting method is ${row.XB01}, but the weekly contact hours are ${row.XB11}.`,
      fix: "Give the hours for method W or L, and 888888 for any other.",
    }),
  ],
});
