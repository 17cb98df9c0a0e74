import { emplid, lookupCode, orgCode, period, sid, year } from "./common-columns";
import { lookup, studentTable } from "./define-table";

export const entryStatus = studentTable({
  code: "tblEntryStatus",
  name: "Entry status",
  description: "Each employment status that a student reported on entering a period of participation.",
  key: ["SID", "ORGCODE", "ENTRYSTATUSCODE", "Period"],
  elements: [sid, orgCode, lookupCode("ENTRYSTATUSCODE", "employment status", "tlkpEntryStatus"), year, emplid, period],
  detail: (row) => `entry status ${row.ENTRYSTATUSCODE}`,
  links: [lookup("tblEntryStatus", "ENTRYSTATUSCODE", "tlkpEntryStatus")],
});
