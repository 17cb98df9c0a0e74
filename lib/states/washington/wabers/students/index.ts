import { edit } from "@/lib/engine/rules/define";
import type { Edit } from "@/lib/engine/rules/model";
import { bornByAgeDate } from "../../age";
import { dataTable, lookup } from "../define-table";
import { enrollmentsLink } from "../participation";
import { studentColumns } from "./columns";
import { creditLinks } from "./credit-option";
import { age, federalDemographics, serviceArea } from "./demographics";
import { explain } from "./explain";
import { creditGainHasCredits, gainDerivations } from "./gains";
import { quarterDerivations, secondPeriodFollowsFirst } from "./quarters";
import { reportability, reportabilityLinks } from "./reportability";
import { scoreLinks } from "./scores";

const CODE = "tblStudent";
const UNUSED = ["ADDRESS", "CITY", "PHONE_DAY", "PHONE_EVENING", "EMAIL", "MOMENTUM_POINTS"] as const;

const unusedColumns: Edit = edit({
  id: "tblStudent-unused-columns",
  kind: "integrity",
  severity: "warning",
  elements: UNUSED,
  rule: "Contact details and momentum points, which snapshots no longer carry, should be blank.",
  fix: "Leave these columns out of the export.",
  fails: (row) => UNUSED.some((id) => row[id] !== ""),
  message: (row) => `Snapshots do not carry ${UNUSED.filter((id) => row[id]).join(", ")}.`,
});

function awardHasFlag(quarter: string, flag: string): Edit {
  return edit({
    id: `${CODE}-${quarter}-has-award`,
    kind: "integrity",
    severity: "warning",
    elements: [quarter, flag],
    rule: `${quarter} should be blank when ${flag} is False.`,
    fix: `Report ${flag} as True, or clear ${quarter}.`,
    note: "A warning, because both come from a match with outside data.",
    fails: (row) => row[quarter] !== "" && row[flag] === "False",
    message: (row) => `${quarter} is ${row[quarter]}, but ${flag} is False.`,
  });
}

export const students = dataTable({
  code: CODE,
  name: "Adult education students",
  description:
    "One row for each student and period of participation: who they are, whether they count federally, and what they gained.",
  key: ["SID", "ORGCODE", "Period"],
  elements: studentColumns,
  person: ["SID"],
  label: (row) =>
    `${row.NAME ? `${row.NAME} (${row.SID})` : `Student ${row.SID || "with no id"}`}${row.Period === "2" ? ", period 2" : ""}`,
  after: ["tblCourses"],
  links: [
    lookup(CODE, "ORGCODE", "tlkpOrganization"),
    lookup(CODE, "ETHNICITY", "tlkpEthnicity", { zeroMeansNone: true }),
    lookup(CODE, "HIGHEST_LEVEL_OF_SCHOOLING", "tlkpLevelOfSchooling", { as: "LEVELOFSCHOOLINGCODE" }),
    lookup(CODE, "TYPE_OF_SCHOOLING", "tlkpTypeOfSchooling", { as: "TYPE_OF_SCHOOLING_CODE" }),
    lookup(CODE, "EXCLUSION_ID", "tlkpExclusions", { zeroMeansNone: true }),
    { name: "periods", to: CODE, on: ["SID"], many: true, brings: ["Period"] },
    enrollmentsLink,
    { name: "courses", to: "tblCourses", on: [], many: true },
    ...reportabilityLinks,
    ...scoreLinks,
    ...creditLinks,
  ],
  derivations: [age, serviceArea, ...reportability, ...federalDemographics, ...gainDerivations, ...quarterDerivations],
  edits: [
    bornByAgeDate(CODE),
    secondPeriodFollowsFirst,
    creditGainHasCredits,
    awardHasFlag("HSE_YRQ", "HSE"),
    awardHasFlag("HSC_YRQ", "HSDiploma"),
    unusedColumns,
  ],
  explain,
  coverage:
    "Every column, the key, the links, and each calculated column whose tables are at hand. Values from outside data matches, and levels set by high school credits, stand as reported.",
});
