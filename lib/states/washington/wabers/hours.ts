import { hoursColumns, totalHoursDerivation } from "./attendance";
import { emplid, orgCode, period, programLevel, sid, year } from "./common-columns";
import { lookup, studentTable } from "./define-table";

export const hours = studentTable({
  code: "tblHours",
  name: "Hours",
  description: "A student's hours of attendance so far, one row for each program level and period of participation.",
  key: ["SID", "ORGCODE", "PROGRAMLEVELCODE", "Period"],
  elements: [sid, orgCode, programLevel, year, ...hoursColumns("HOURS", "at this level"), emplid, period],
  detail: (row) => `hours at level ${row.PROGRAMLEVELCODE}`,
  links: [lookup("tblHours", "PROGRAMLEVELCODE", "tlkpProgramLevel")],
  derivations: [totalHoursDerivation("HOURS")],
});
