import { emplid, lookupCode, orgCode, period, sid, year } from "./common-columns";
import { lookup, studentTable } from "./define-table";

export const specialPrograms = studentTable({
  code: "tblSpecialPrograms",
  name: "Special programs",
  description: "Each special program, such as I-BEST, that served a student.",
  key: ["SID", "ORGCODE", "SPECIALPROGRAMCODE", "Period"],
  elements: [
    sid,
    orgCode,
    lookupCode("SPECIALPROGRAMCODE", "special program", "tlkpSpecialPrograms"),
    year,
    emplid,
    period,
  ],
  detail: (row) => `special program ${row.SPECIALPROGRAMCODE}`,
  links: [lookup("tblSpecialPrograms", "SPECIALPROGRAMCODE", "tlkpSpecialPrograms")],
});
