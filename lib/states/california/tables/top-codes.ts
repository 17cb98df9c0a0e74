import type { ElementDefinition } from "@/lib/engine/rules/define";
import type { Link } from "@/lib/engine/rules/model";
import { matching } from "../elements";
import { column, referenceTable } from "./reference-table";

/** The state prints 0101.00 as well as 010100, and a spreadsheet makes them 101 and 10100. */
function normalizeTopCode(cell: string): string {
  const parts = /^\*?(\d{3,4})(?:\.(\d{0,2}))?\*?$/.exec(cell);
  if (parts) return parts[1].padStart(4, "0") + (parts[2] ?? "").padEnd(2, "0");
  return /^\d{5}$/.test(cell) ? `0${cell}` : cell;
}

export const TOP_CODE: ElementDefinition = column("TOP_CODE", "TOP code", {
  aliases: ["TOP", "TOP6", "CB03"],
  normalize: normalizeTopCode,
  form: matching(/^\d{6}$/, "six digits"),
  example: "150100",
});

export const TopCodes = referenceTable({
  code: "TopCodes",
  name: "TOP code table",
  description: "The Taxonomy of Programs: one row for each six-digit code.",
  aliases: ["TOP"],
  label: (row) => `${row.TOP_CODE} ${row.TITLE}`.trim(),
  elements: [
    { ...TOP_CODE, aliases: [...(TOP_CODE.aliases ?? []), "Code"], required: true },
    column("TITLE", "title", { aliases: ["TOP Title", "Name", "Description"] }),
  ],
});

export function topCodeLink(element: string): Link {
  return {
    name: "program area",
    to: TopCodes.code,
    on: [[element, "TOP_CODE"]],
    required: {
      id: `${element}-known-top-code`,
      severity: "warning",
      rule: "A TOP code should be in the state's table.",
      note: "A warning, because no source at hand says that the state rejects the record.",
      message: (row) => `The TOP code ${row[element]} is not in the table of TOP codes.`,
      fix: "Use a current six-digit code from the Taxonomy of Programs, without its decimal point.",
    },
  };
}
