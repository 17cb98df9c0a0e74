import type { ElementDefinition } from "@/lib/engine/rules/define";
import { integer } from "../columns";
import { orgCode } from "./common-columns";
import { dataTable, lookup } from "./define-table";

const PAID = { Part: "part-time", Full: "full-time" };
const ROLES = {
  Admin: "administrators and support staff",
  Counselor: "counselors",
  Para: "paraprofessionals",
  Teacher: "teachers",
};
const TEACHERS = {
  LessThanOne: "teachers with under a year in adult education",
  OneToTwo: "teachers with one to two years in adult education",
  OverThree: "teachers with over three years in adult education",
  CertNotReported: "teachers with no certification reported",
  CertAEC: "teachers certified in adult education",
  CertK12: "teachers certified for K-12",
  CertSEC: "teachers certified in special education",
  CertTESOL: "teachers certified in TESOL",
};

function counts(groups: Record<string, string>, terms: Record<string, string>): ElementDefinition[] {
  return Object.entries(groups).flatMap(([prefix, people]) =>
    Object.entries(terms).map(([suffix, kind]) =>
      integer(prefix + suffix, `${kind} ${people}`, 2, { description: `The number of ${kind} ${people}.` }),
    ),
  );
}

export const personnel = dataTable({
  code: "tblPersonnel",
  name: "Personnel",
  description: "One row for each provider, counting its basic skills staff by role, experience and certification.",
  key: ["ORGCODE"],
  elements: [orgCode, ...counts(ROLES, { ...PAID, Unpaid: "volunteer" }), ...counts(TEACHERS, PAID)],
  label: (row) => `Personnel of ${row.ORGCODE}`,
  links: [lookup("tblPersonnel", "ORGCODE", "tlkpOrganization")],
});
