import { isWithheld } from "@/lib/access/masking";
import type { Cell } from "@/lib/engine/spreadsheet";
import { streamRows } from "../blocks/read-blocks";
import { describeFinding } from "../queries/describe-finding";
import { findingsOf, type Selection } from "../queries/select-findings";
import { findingColumns } from "./finding-columns";
import type { Export } from "./start-download";

/** The headings, then a row for each finding, read a block at a time. */
export async function* findingRows({ open, view, fullIds }: Export, selection: Selection): AsyncIterable<Cell[]> {
  const { headings, cellsOf } = findingColumns(
    selection.groups.filter(({ kind }) => kind !== "quality"),
    fullIds,
  );
  yield headings;
  for await (const rows of streamRows(findingsOf(selection))) {
    for (const row of rows) yield cellsOf(describeFinding(view, open, row), isWithheld(view, row) ? null : row.person);
  }
  if (open.result.findingsOmitted > 0)
    yield ["note", "This result had more findings than are stored, so the list is not complete."];
}
