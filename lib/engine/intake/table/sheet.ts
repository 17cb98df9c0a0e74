import { formatNumber } from "@/lib/shared/format";
import { intakeLimits } from "../limits";
import { Unreadable } from "../problem";
import type { IntakeProblem } from "../types";

/** What stands in a cell whose value a workbook shows but does not hold. */
export const UNREAD = { formula: "\0formula", merged: "\0merged" } as const;

export interface SheetRow {
  /** The line on which the row starts. */
  line: number;
  /** That on which it ends, where that is another. */
  lastLine?: number;
  cells: string[];
  /** By column: the whole numbers that a cell's format shows as something else, such as 80.00. */
  wholeNumbers?: string[];
  /** It is the last row, and has no line end. */
  unended?: boolean;
  problem?: IntakeProblem;
}

export interface RowChunk {
  rows: SheetRow[];
  /** Lines consumed. Those on which no row starts, such as the rest of a quoted value, hold no record. */
  lines: number;
  progress: number;
}

/** A grid of text, whether it was saved as CSV or in a workbook. */
export interface Sheet {
  /** What may name its table, best first: the sheet's name, then the file's. */
  names: readonly string[];
  /** Values are set apart by a separator, so one too many shifts those after it. */
  delimited: boolean;
  chunks(): AsyncIterable<RowChunk>;
}

export function isBlankRow(row: SheetRow): boolean {
  return row.cells.every((cell) => cell.trim() === "");
}

export function tooManyColumns(line: number): Unreadable {
  const limit = formatNumber(intakeLimits.columns);
  return new Unreadable("file-over-limit", `Line ${line} has more than the limit of ${limit} columns.`);
}
