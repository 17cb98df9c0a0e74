import { matching } from "../elements";
import { column, referenceTable } from "./reference-table";

/** SB12 is the first six of a CDS code's last seven digits. */
function normalizeSchoolCode(cell: string): string {
  const digits = cell.replace(/[- ]/g, "");
  if (!/^\d+$/.test(digits)) return cell;
  if (digits.length <= 6) return digits.padStart(6, "0");
  return [7, 13, 14].includes(digits.length) ? digits.slice(-7, -1) : cell;
}

export const HighSchools = referenceTable({
  code: "HighSchools",
  name: "high school code table",
  description: "California's high schools: one row for each, with its full CDS code or the six digits that SB12 takes.",
  aliases: ["High school codes", "pubschls"],
  label: (row) => `${row.SCHOOL_CODE} ${row.SCHOOL}`.trim(),
  elements: [
    column("SCHOOL_CODE", "school code", {
      aliases: ["CDS Code", "CDS", "SB12", "High School Code", "Code"],
      required: true,
      normalize: normalizeSchoolCode,
      form: matching(/^\d{6}$/, "a 14-digit CDS code, its last seven digits, or the first six of those"),
      example: "303030",
    }),
    column("SCHOOL", "school", { aliases: ["School Name", "Name"] }),
  ],
});
