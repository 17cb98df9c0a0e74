import { normalizeCode } from "../cells";
import { coded, decimal, integer, yrq } from "../columns";
import { emplid, orgCode, period, sid } from "./common-columns";
import { studentTable } from "./define-table";

const STATUSES = {
  Approved: "Reviewed and approved",
  Canceled: "Request canceled",
  Requested: "Not yet reviewed",
  Unapproved: "Reviewed and not approved",
};

export const exceptions = studentTable({
  code: "tblExceptions",
  name: "Post-test exceptions",
  description: "Requests to post-test a student who is leaving before reaching the hours usually needed.",
  key: ["ExceptionID"],
  elements: [
    integer("ExceptionID", "exception id", 2, { description: "The number that WABERS+ gives the request." }),
    yrq("RecYRQ", "quarter entered", { description: "The year and quarter in which the request was made." }),
    orgCode,
    sid,
    emplid,
    coded("ExceptionStatus", "status", 10, 2, {
      description: "Where the request stands.",
      codes: STATUSES,
      normalize: (cell) =>
        Object.keys(STATUSES).find((status) => normalizeCode(status) === normalizeCode(cell)) ?? cell,
    }),
    decimal("PostHours", "hours toward the post-test", [5, 2], 2, {
      description: "The student's hours when the request was made.",
    }),
    period,
  ],
  detail: (row) => `exception ${row.ExceptionID}`,
});
