import type { RecordType } from "@/lib/dictionary/model";
import { intakeLimits } from "../limits";
import { problem, Unreadable } from "../problem";
import type { Batch, IntakeProblem, RawRecord } from "../types";
import { type RecordBuilder, recordBuilder } from "./build-record";
import { columnLetters, requireColumns, warnOfUnknownColumns } from "./check-header";
import type { Header } from "./find-header";
import { lostZeroWatcher } from "./lost-zeros";
import { matchColumns } from "./match-columns";
import { isBlankRow, type Sheet, type SheetRow, tooManyColumns } from "./sheet";

/** What SQL Server's tools print under the headings and after the last row. */
const QUERY_TOOL_LINE = /^(-{2,}|\(\d+ rows?(\(s\))? affected\)|Completion time: .*)$/;

export async function* readTable(sheet: Sheet, header: Header, types: readonly RecordType[]): AsyncIterable<Batch> {
  const [type] = header.types;
  const headings = header.row.cells;
  if (headings.findLastIndex((heading) => heading !== "") >= intakeLimits.columns)
    throw tooManyColumns(header.row.line);
  const columns = matchColumns(type, headings);
  const codeColumn = type.format === "fixed" ? columns.indexOf(type.elements[0]) : -1;
  if (header.types.length > 1 && codeColumn < 0) {
    const codes = header.types.map(({ code }) => code).join(", ");
    throw new Unreadable("table-ambiguous", `It is ambiguous which table this is. Its columns fit each of ${codes}.`);
  }
  requireColumns(type, columns);
  const build = codeColumn < 0 ? recordBuilder(type, columns) : builderByCode(type, headings, codeColumn, types);

  // With a column of record codes, a sheet may mix the types that share a file.
  const mixed = codeColumn < 0 ? [] : types.filter((other) => (other.file ?? other.code) === (type.file ?? type.code));
  const known = mixed.reduce(
    (found, other) => matchColumns(other, headings).map((own, at) => own ?? found[at]),
    columns,
  );
  let problems = warnOfUnknownColumns(type, headings, known);
  const findUnheaded = unheadedValueFinder(headings);

  const zeros = lostZeroWatcher(type);

  for await (const { rows, lines, progress } of sheet.chunks()) {
    const records: RawRecord[] = [];
    for (const row of rows) {
      if (row.line <= header.row.line || holdsNoRecord(row, headings)) continue;
      if (sheet.delimited && row.cells.slice(headings.length).some((cell) => cell.trim() !== "")) {
        const message = `This row has ${row.cells.length} values under ${headings.length} headings, so some are in the wrong column.`;
        row.problem ??= problem("row-too-many-cells", message);
      } else {
        problems.push(...findUnheaded(row));
      }
      records.push(build(row));
    }
    zeros.see(records);
    yield { records, blankLines: lines - records.length, lines, problems, progress };
    problems = [];
  }
  const warnings = zeros.warnings();
  if (warnings.length > 0) yield { records: [], blankLines: 0, lines: 0, problems: warnings, progress: 1 };
}

function holdsNoRecord(row: SheetRow, headings: readonly string[]): boolean {
  if (row.problem) return false;
  return (
    isBlankRow(row) ||
    headings.every((heading, at) => row.cells[at] === heading) ||
    row.cells.every((cell) => cell === "" || QUERY_TOOL_LINE.test(cell))
  );
}

/** Warns once, at the first value that has no heading above it. */
function unheadedValueFinder(headings: readonly string[]): (row: SheetRow) => IntakeProblem[] {
  const headed = headings.map((heading) => heading.trim() !== "");
  let warned = false;
  return (row) => {
    const at = warned ? -1 : row.cells.findIndex((cell, column) => !headed[column] && cell.trim() !== "");
    if (at < 0) return [];
    warned = true;
    const message = `Column ${columnLetters(at)} has a value on line ${row.line} but no heading. Columns with no heading were not read.`;
    return [problem("column-unknown", message)];
  };
}

/** Each row is of the type that its record code names, or of the sheet's type when the code is blank. */
function builderByCode(
  usual: RecordType,
  headings: readonly string[],
  codeColumn: number,
  types: readonly RecordType[],
): RecordBuilder {
  const builders = new Map(
    types
      .filter(({ format }) => format === "fixed")
      .map((type) => [type.code, recordBuilder(type, matchColumns(type, headings))]),
  );
  return (row) => {
    const code = row.cells[codeColumn]?.trim() || usual.code;
    return (
      builders.get(code)?.(row) ?? { line: row.line, type: null, text: code.slice(0, 2).toWellFormed(), cells: null }
    );
  };
}
