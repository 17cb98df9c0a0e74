import { edit, qualityEdit } from "@/lib/engine/rules/define";
import { isEnrolled } from "../credit";
import { LAYOUT_ONLY, sensitive, text, unused } from "../elements";
import { EVIDENCE, SB00, studentRecord } from "../general";

export const SE = studentRecord({
  code: "SE",
  name: "EOPS and CARE",
  description: "One record for each student in Extended Opportunity Programs and Services.",
  office: "student services",
  coverage: LAYOUT_ONLY,
  key: ["SB00"],
  after: ["SX"],
  elements: [
    unused("SB02", 3),
    SB00,
    ...sensitive([
      text("SE01", "eligibility factor", 1),
      text("SE02", "term accepted to EOPS", 3),
      text("SE03", "end-of-term status", 1),
      text("SE04", "units registered", 4),
      text("SE05", "CARE status", 1),
      text("SE06", "term accepted to CARE", 3),
      text("SE07", "marital status", 1),
      text("SE08", "number of dependents", 1),
      text("SE09", "TANF duration", 1),
      text("SE10", "withdrawal status", 1),
    ]),
    unused("FILLER", 3),
  ],
  edits: [
    edit({
      id: "SE09-care-needs-duration",
      kind: "integrity",
      severity: "error",
      elements: ["SE09", "SE05"],
      rule: "TANF duration may be Y (not applicable) only when the CARE status is N.",
      note: EVIDENCE.errorLog,
      fails: (row) => row.SE09 === "Y" && row.SE05 !== "N" && row.SE05 !== "",
      message: () => "The TANF duration does not agree with the CARE status.",
      fix: "Give the TANF duration of a CARE student, or set the CARE status to N.",
    }),
    qualityEdit({
      id: "SE-not-enrolled-share",
      severity: "error",
      elements: ["SB00"],
      needs: ["SX"],
      population: "EOPS students",
      trait: "have no enrollment",
      counts: (row, context) => !isEnrolled(row, context),
      failsWhen: "over",
      limit: 12,
      rule: "At most 12% of EOPS students may have no enrollment.",
      note: EVIDENCE.errorLog,
      fix: "Leave out students who were not served this term, and check that the SX file is complete.",
    }),
  ],
});
