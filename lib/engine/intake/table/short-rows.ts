import { formatCount } from "@/lib/shared/format";
import { problem } from "../problem";
import type { IntakeProblem } from "../types";
import type { SheetRow } from "./sheet";

interface ShortRowWatcher {
  /** Gives the problem of a last row that was cut off. */
  see(row: SheetRow): IntakeProblem | undefined;
  warnings(): IntakeProblem[];
}

/** Some programs leave out the blanks at the end of a row, so a short row is a fault only where the others show otherwise. */
export function shortRowWatcher(headings: readonly string[]): ShortRowWatcher {
  const expected = headings.findLastIndex((heading) => heading.trim() !== "") + 1;
  let count = 0;
  let firstLine = 0;
  let keepsBlanks = false;
  return {
    see({ line, cells, unended }) {
      keepsBlanks ||= cells[expected - 1] === "";
      if (cells.length >= expected) return undefined;
      if (unended && count === 0) {
        const message = `The file stops in this row, after ${cells.length} of its ${expected} values and with no line end.`;
        return problem("row-cut-short", message);
      }
      if (count++ === 0) firstLine = line;
      return undefined;
    },
    warnings() {
      if (count === 0 || !keepsBlanks) return [];
      const message = `This table has ${formatCount(count, "row")} with fewer values than its ${expected} headings, the first on line ${firstLine}, though other rows keep their blanks. If a separator was lost, the values after it were read in the wrong columns.`;
      return [problem("row-too-few-cells", message)];
    },
  };
}
