import type { ElementDefinition } from "../../define";
import { matching } from "../elements";
import { column, referenceTable } from "./reference-table";
import { TOP_CODE } from "./top-codes";

function units(id: string, name: string, alias: string): ElementDefinition {
  return column(id, name, { aliases: [alias], form: matching(/^(\d+\.?\d*|\.\d+)$/, "a number"), example: "03.00" });
}

export const MasterCourses = referenceTable({
  code: "MasterCourses",
  name: "Master Course File",
  description: "The courses that the Chancellor's Office has approved, as it offers them for download.",
  aliases: ["Master Course File", "MCF"],
  label: (row) => `${row.COURSE_ID} ${row.CONTROL_NUMBER}`.trim(),
  elements: [
    column("CONTROL_NUMBER", "control number", {
      aliases: ["CB00"],
      required: true,
      form: matching(/^CCC\d{9}$/, "CCC and nine digits"),
      example: "CCC000000001",
    }),
    column("COLLEGE", "college"),
    column("COURSE_ID", "course department and number", { aliases: ["CB01"] }),
    TOP_CODE,
    column("CREDIT_STATUS", "credit status"),
    units("MAXIMUM_UNITS", "maximum units", "CB06"),
    units("MINIMUM_UNITS", "minimum units", "CB07"),
    column("BASIC_SKILLS_STATUS", "basic skills status"),
    column("SAM_STATUS", "SAM priority code"),
    column("PRIOR_TO_TRANSFER_STATUS", "level below transfer"),
    column("NON_CREDIT_CATEGORY", "noncredit category", { aliases: ["Non-Credit Category"] }),
    column("FUNDING_CATEGORY", "funding agency category"),
    column("NON_CREDIT_MINIMUM_HOURS", "minimum noncredit hours", { aliases: ["Non-Credit Minimum Hours"] }),
    column("NON_CREDIT_MAXIMUM_HOURS", "maximum noncredit hours", { aliases: ["Non-Credit Maximum Hours"] }),
    column("UPDATED", "date of issue or update", { aliases: ["Issue/Update Date"] }),
  ],
});
