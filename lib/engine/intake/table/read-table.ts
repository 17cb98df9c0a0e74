import type { Element, RecordType } from "@/lib/engine/rules/model";
import { passesFieldCheck } from "@/lib/engine/rules/values";
import { intakeLimits } from "../limits";
import { JOINED_FILES, problem, Unreadable } from "../problem";
import { sourceOfReader } from "../source";
import type { Batch, IntakeProblem, RawRecord, Source } from "../types";
import { type RecordBuilder, recordBuilder } from "./build-record";
import { columnLetters, requireColumns, warnOfUnknownColumns } from "./check-header";
import type { Header } from "./find-header";
import { lostZeroWatcher } from "./lost-zeros";
import { headingIdsOf, matchColumns } from "./match-columns";
import { shortRowWatcher } from "./short-rows";
import { isBlankRow, type Sheet, type SheetRow, tooManyColumns } from "./sheet";

/** What SQL Server's tools print under the headings and after the last row. */
const QUERY_TOOL_LINE = /^(-{2,}|\(\d+ rows?(\(s\))? affected\)|Completion time: .*)$/;

export function sourceOfTable(
  name: string,
  size: number,
  sheet: Sheet,
  header: Header,
  types: readonly RecordType[],
): Source {
  const source = sourceOfReader(name, size, () => readTable(sheet, header, types));
  const [type] = header.types;
  const columns = matchColumns(type, header.row.cells);
  const leavesOut = headingIdsOf(type).filter((id) => !columns.some((element) => element?.id === id));
  return {
    ...source,
    table: header.types.length === 1 ? type : undefined,
    leavesOut,
    columns: columns.flatMap((element) => element?.id ?? []),
  };
}

async function* readTable(sheet: Sheet, header: Header, types: readonly RecordType[]): AsyncIterable<Batch> {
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
  const shortRows = shortRowWatcher(headings);

  for await (const { rows, lines, progress } of sheet.chunks()) {
    const records: RawRecord[] = [];
    for (const row of rows) {
      if (holdsNoRecord(row, headings) || (row.line <= header.row.line && !looksLikeData(row, columns))) continue;
      if (sheet.delimited && row.cells.slice(headings.length).some((cell) => cell.trim() !== "")) {
        const message = `This row has ${row.cells.length} values under ${headings.length} headings, so some are in the wrong column.${sayJoin(row, headings)}`;
        row.problem ??= problem("row-too-many-cells", message);
      } else {
        problems.push(...findUnheaded(row));
      }
      if (sheet.delimited) row.problem ??= shortRows.see(row);
      const record = build(row);
      if (sheet.delimited && isRagged(row, headings)) record.ragged = true;
      records.push(record);
    }
    zeros.see(records);
    yield { records, blankLines: lines - records.length, lines, problems, progress };
    problems = [];
  }
  const warnings = [...zeros.warnings(), ...shortRows.warnings()];
  if (warnings.length > 0) yield { records: [], blankLines: 0, lines: 0, problems: warnings, progress: 1 };
}

function isRagged({ cells, lastLine }: SheetRow, headings: readonly string[]): boolean {
  return cells.length < headings.length || lastLine !== undefined;
}

/** The last value of one row and the first of the next become one. */
function sayJoin({ cells }: SheetRow, headings: readonly string[]): string {
  return cells.length === 2 * headings.length - 1 ? ` That is two rows' worth, as happens when ${JOINED_FILES}.` : "";
}

function holdsNoRecord(row: SheetRow, headings: readonly string[]): boolean {
  if (row.problem) return false;
  return (
    isBlankRow(row) ||
    headings.every((heading, at) => row.cells[at] === heading) ||
    row.cells.every((cell) => cell === "" || QUERY_TOOL_LINE.test(cell))
  );
}

/** Sorting a sheet can put rows above its headings, and they must not be lost as a title. */
function looksLikeData({ cells }: SheetRow, columns: readonly (Element | undefined)[]): boolean {
  const values = columns.flatMap((element, at) =>
    element && cells[at]?.trim() ? [{ element, value: cells[at].trim() }] : [],
  );
  const fits = ({ element, value }: (typeof values)[number]): boolean =>
    value.length <= element.width && passesFieldCheck(element, element.normalize?.(value) ?? value);
  const numbers = values.filter(({ value }) => /^\d{2,}$/.test(value));
  return values.length >= 3 && numbers.length >= 2 && values.filter(fits).length >= values.length * 0.75;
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
    if (code.length > 2) {
      row.problem ??= problem(
        "cell-does-not-fit",
        `This row has ${code.length} characters where its two-letter record code belongs.`,
      );
      return builders.get(usual.code)!(row);
    }
    return builders.get(code)?.(row) ?? { line: row.line, type: null, text: code, cells: null };
  };
}
