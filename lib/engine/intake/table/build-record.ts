import type { Element, RecordType } from "@/lib/engine/rules/model";
import type { IntakeProblem, RawRecord } from "../types";
import { cleanCell, findCellDamage, ignoresFormat } from "./clean-cell";
import { restoreField } from "./restore-field";
import { type SheetRow, UNREAD } from "./sheet";

export type RecordBuilder = (row: SheetRow) => RawRecord;

/** Makes records of one type from rows whose columns hold these elements. */
export function recordBuilder(type: RecordType, columns: readonly (Element | undefined)[]): RecordBuilder {
  const positions = type.elements.map((element) => columns.indexOf(element));

  return (row) => {
    const problems: IntakeProblem[] = [];
    let cells = type.elements.map((element, at) => {
      if (positions[at] < 0) return "";
      const shown = row.cells[positions[at]] ?? "";
      const whole = row.wholeNumbers?.[positions[at]];
      const value = cleanCell(
        whole !== undefined && shown !== UNREAD.merged && ignoresFormat(element, whole, shown) ? whole : shown,
        element,
      );
      const damage = findCellDamage(value, element);
      if (damage) problems.push(damage);
      return damage ? "" : value;
    });
    if (type.format === "fixed") {
      cells = type.elements.map((element, at) => {
        const field = at === 0 ? type.code : restoreField(cells[at], element, type);
        if (typeof field === "string") return field;
        problems.push(field);
        return " ".repeat(element.width);
      });
    }

    const record: RawRecord =
      type.format === "fixed"
        ? { line: row.line, type, text: cells.join(""), cells: null, fromTable: true }
        : { line: row.line, type, text: "", cells };
    if (row.problem) record.problems = [row.problem];
    else if (problems.length > 0) record.problems = problems;
    return record;
  };
}
