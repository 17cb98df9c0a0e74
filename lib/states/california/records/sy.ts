import { labelled, LAYOUT_ONLY, looseDate, text, unlabelled } from "../elements";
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
    labelled("SY02", "assessment method", unlabelled(..."ABCDEFGHIJZ")),
    text("SY03", "units awarded", 4),
    labelled("SY04", "grade", unlabelled(..."ABCDP"), { width: 3, picture: "X(03)" }),
  ],
});
