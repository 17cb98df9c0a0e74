import type { ElementDefinition } from "@/lib/engine/rules/define";
import { matching } from "../elements";
import { reporters } from "../reporters";
import { column, referenceTable } from "./reference-table";
import { TOP_CODE } from "./top-codes";

function units(id: string, name: string, alias: string): ElementDefinition {
  return column(id, name, { aliases: [alias], form: matching(/^(\d+\.?\d*|\.\d+)$/, "a number"), example: "03.00" });
}

const wordsOf = (name: string): string[] =>
  name.normalize("NFD").toLowerCase().replace(/\p{M}/gu, "").match(/\w+/g) ?? [];
const COLLEGES = reporters
  .filter(({ kind }) => kind === "college")
  .map(({ code, name }) => ({ code, words: wordsOf(name) }));
const codesByName = new Map<string, string>();

/** The file gives short names, such as "Lassen". One that fits no college, or several, is kept as it is. */
function collegeCodeOf(name: string): string {
  if (!codesByName.has(name)) {
    const fits = COLLEGES.filter(({ words }) => wordsOf(name).every((word) => words.includes(word)));
    codesByName.set(name, fits.length === 1 ? fits[0].code : name);
  }
  return codesByName.get(name)!;
}

export const MasterCourses = referenceTable({
  code: "MasterCourses",
  name: "Master Course File",
  description: "The courses that the Chancellor's Office has approved, as it offers them for download.",
  collegeElement: "COLLEGE",
  aliases: ["Master Course File", "MCF"],
  label: (row) => `${row.COURSE_ID} ${row.CONTROL_NUMBER}`.trim(),
  elements: [
    column("CONTROL_NUMBER", "control number", {
      aliases: ["CB00"],
      required: true,
      form: matching(/^CCC\d{9}$/, "CCC and nine digits"),
      example: "CCC000000001",
    }),
    column("COLLEGE", "college", { normalize: collegeCodeOf }),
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
