import { labeled, LAYOUT_ONLY, looseDate, text, unlabeled } from "../elements";
import { CB00, CB01, courseLink, SB00, studentLabel, studentRecord } from "../general";

export const SY = studentRecord({
  code: "SY",
  name: "Credit for prior learning",
  description: "One record for each course that a student was given credit for by assessment.",
  office: "admissions",
  coverage: LAYOUT_ONLY,
  key: ["SB00", "CB00", "CB01", "SY01", "SY02"],
  label: (row) => `${studentLabel(row)}, ${row.CB01}`,
  links: [courseLink],
  elements: [
    SB00,
    CB00,
    CB01,
    looseDate("SY01", "assessment date", "YYMMDD"),
    labeled("SY02", "assessment method", unlabeled(..."ABCDEFGHIJZ")),
    text("SY03", "units awarded", 4),
    labeled("SY04", "grade", unlabeled(..."ABCDP"), { width: 3, picture: "X(03)" }),
  ],
});
