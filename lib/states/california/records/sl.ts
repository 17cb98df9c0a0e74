import { LAYOUT_ONLY, looseDate, text } from "../elements";
import { SB00, studentRecord } from "../general";

export const SL = studentRecord(
  {
    code: "SL",
    name: "Student placement",
    description: "One record for each placement of a student in English, ESL or math.",
    office: "student services",
    coverage: LAYOUT_ONLY,
    key: ["SB00", "SL01", "SL02", "SL06"],
    elements: [
      SB00,
      looseDate("SL01", "placement date", "YYMMDD"),
      text("SL02", "placement type", 1),
      text("SL03", "placed by high school record", 1),
      text("SL04", "placed by guided self-placement", 1),
      text("SL05", "placed by test", 1),
      text("SL06", "placement level", 1),
    ],
  },
  { annual: true },
);
