import { LAYOUT_ONLY, looseDate, text } from "../elements";
import { SB00, studentRecord } from "../general";

export const AA = studentRecord(
  {
    code: "AA",
    name: "Adult education assessment",
    description: "One record for each assessment of an adult education student.",
    office: "student services",
    coverage: LAYOUT_ONLY,
    key: ["SB00", "AA01", "AA02"],
    elements: [SB00, looseDate("AA01", "assessment date", "YYMMDD"), text("AA02", "assessment result", 2)],
  },
  { annual: true },
);
