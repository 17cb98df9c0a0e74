/** The columns of a list of findings, for the portal's downloads and the browser's own check alike. */
import type { Cell } from "@/lib/engine/spreadsheet/rows";
import type { Finding } from "@/lib/engine/validation/types";

export interface FindingColumns {
  headings: Cell[];
  cellsOf(finding: Finding, fullId?: Cell): Cell[];
}

/** Each element that these findings or groups compared has a column for its values, after the others. */
export function findingColumns(compared: readonly Pick<Finding, "elements">[], fullIds: boolean): FindingColumns {
  const elements = [...new Set(compared.flatMap((one) => one.elements))].sort();
  const withId = (id: Cell): Cell[] => (fullIds ? [id] : []);
  // prettier-ignore
  return {
    headings: [
      "Severity", "College", "File", "Line", "Record", ...withId("Full id"), "About", "Elements", "Message", "Fix", "Edit",
      "Kind", ...elements,
    ],
    cellsOf: ({ severity, college, file, line, record, label, message, fix, edit, kind, values, ...own }, fullId) => [
      severity, college, file, line?.toString(), record, ...withId(fullId), label, own.elements.join(" "), message, fix, edit,
      kind, ...elements.map((element) => values?.[element]),
    ],
  };
}
