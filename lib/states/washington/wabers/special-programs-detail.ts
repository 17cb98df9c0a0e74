import { edit } from "@/lib/engine/rules/define";
import { bit } from "../columns";
import { emplid, lookupCode, orgCode, period, sid, year } from "./common-columns";
import { lookup, studentTable } from "./define-table";

const INACTIVATED = "B451";

export const specialProgramsDetail = studentTable({
  code: "tblSpecialProgramsDetail",
  name: "Special program details",
  description: "A student's mode of distance learning, citizenship status, or high school credit status.",
  key: ["SID", "ORGCODE", "SPECIALPROGRAMDETAILCODE", "Period"],
  elements: [
    sid,
    orgCode,
    lookupCode("SPECIALPROGRAMDETAILCODE", "special program detail", "tlkpSpecialProgramsDetail"),
    year,
    bit("COMPLETED", "completion flag", 2, {
      description: "Went with details that have been inactive since summer 2014.",
      until: INACTIVATED,
    }),
    emplid,
    period,
  ],
  detail: (row) => `program detail ${row.SPECIALPROGRAMDETAILCODE}`,
  links: [lookup("tblSpecialProgramsDetail", "SPECIALPROGRAMDETAILCODE", "tlkpSpecialProgramsDetail")],
  edits: [
    edit({
      id: "tblSpecialProgramsDetail-inactive-code",
      kind: "field",
      severity: "error",
      from: INACTIVATED,
      elements: ["SPECIALPROGRAMDETAILCODE"],
      rule: "Detail codes 2 to 4 and 13 to 15 are not used from summer 2014.",
      fix: "Use a current detail code, or remove the row.",
      fails: (row) => ["2", "3", "4", "13", "14", "15"].includes(row.SPECIALPROGRAMDETAILCODE),
      message: (row) => `Detail code ${row.SPECIALPROGRAMDETAILCODE} has been inactive since summer 2014.`,
    }),
  ],
});
