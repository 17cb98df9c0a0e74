import { LAYOUT_ONLY, sensitive, text, unused } from "../elements";
import { SB00, studentRecord } from "../general";

export const SC = studentRecord({
  code: "SC",
  name: "CalWORKs student",
  description: "One record for each CalWORKs student, with the services that they received.",
  office: "student services",
  coverage: LAYOUT_ONLY,
  key: ["SB00"],
  elements: [
    SB00,
    ...sensitive([
      text("SC01", "eligibility status", 1),
      text("SC02", "case management services", 1),
      text("SC03", "counseling", 1),
      text("SC04", "referral to other services", 1),
      text("SC05", "other direct support", 5),
      text("SC06", "on-campus child care hours", 4),
      text("SC07", "off-campus child care hours", 4),
      text("SC08", "dependents in child care", 2),
      text("SC09", "number of dependents", 2),
      text("SC10", "family status", 1),
      text("SC11", "employment assistance", 6),
      text("SC18", "time limit status", 1),
    ]),
    unused("FILLER", 34),
  ],
});
