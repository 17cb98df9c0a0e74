import { LAYOUT_ONLY, looseDate, text, unused } from "../elements";
import { SB00, studentRecord } from "../general";

export const SA = studentRecord({
  code: "SA",
  name: "Student assessment",
  description: "One record for each assessment that a student took.",
  office: "student services",
  coverage: LAYOUT_ONLY,
  key: ["SB00", "SA01", "SA04", "SA05"],
  elements: [
    unused("SB02", 3),
    SB00,
    text("SA01", "assessment instrument", 4),
    text("SA03", "accommodation", 4, { protection: "sensitive" }),
    text("SA04", "purpose", 2),
    looseDate("SA05", "assessment date", "YYMMDD"),
    unused("FILLER", 4),
  ],
});
