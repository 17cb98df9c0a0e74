import type { ByteStream } from "../byte-stream";
import { intakeLimits } from "../limits";
import { type RowChunk, type SheetRow, tooManyColumns, UNREAD } from "../table/sheet";
import { lineTooLong } from "../text/split-lines";
import { columnOf, mergeMarker, type Merges } from "./merged-cells";
import { plainNumber } from "./number-formats";
import { damagedWorkbook, streamXml, unescapeText } from "./parse-xml";
import type { Workbook } from "./read-workbook";

const LAST_ROW = 1_048_576;

export async function* readRows(
  part: ByteStream,
  { formats, awaitsCalculation }: Workbook,
  strings: readonly string[],
  merges: Merges = new Map(),
): AsyncIterable<RowChunk> {
  const markMerged = mergeMarker(merges);
  let rows: SheetRow[] = [];
  let row: SheetRow = { line: 0, cells: [] };
  let rowLength = 0;
  let column = -1;
  let cell: Record<string, string> = {};
  /** The cell's saved value and its inline text, each `undefined` where it has none. */
  let stored: string | undefined;
  let inline: string | undefined;
  let isFormula = false;
  let within: "value" | "text" | undefined;
  let inPronunciation = false;

  function numberText(value: number): string {
    const shown = (formats[Number(cell.s ?? 0)] ?? plainNumber)(value);
    // Zeros that a format puts in front are those that the number lost.
    if (Number.isInteger(value) && value >= 0 && /\D/.test(shown))
      (row.wholeNumbers ??= [])[column] = plainNumber(value);
    return shown;
  }

  function cellText(): string {
    if (inline !== undefined && (cell.t === "inlineStr" || !stored)) return unescapeText(inline);
    const isEmptyResult = stored === "" && cell.t === "str" && !awaitsCalculation;
    if (isFormula && !isEmptyResult && (!stored || (awaitsCalculation && stored === "0"))) return UNREAD.formula;
    if (!stored) return "";
    if (cell.t === "s") {
      const text = strings[Number(stored)];
      if (text === undefined) throw damagedWorkbook();
      return text;
    }
    if (cell.t === "b") return stored === "0" ? "FALSE" : "TRUE";
    if (cell.t === "d") return stored.slice(0, 10);
    const isNumber = (cell.t ?? "n") === "n" && Number.isFinite(Number(stored));
    return isNumber ? numberText(Number(stored)) : unescapeText(stored);
  }

  const progresses = streamXml(part, {
    open(name, attributes) {
      within = name === "v" ? "value" : name === "t" && !inPronunciation ? "text" : undefined;
      if (name === "v") stored = "";
      else if (name === "is") inline = "";
      else if (name === "f") isFormula = true;
      else if (name === "c") {
        cell = attributes;
        stored = inline = undefined;
        isFormula = false;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
      } else if (name === "row") {
        const line = attributes.r ? Number(attributes.r) : row.line + 1;
        if (!(Number.isInteger(line) && line > row.line && line <= LAST_ROW)) throw damagedWorkbook();
        row = { line, cells: [] };
        rowLength = 0;
        column = -1;
      } else if (name === "rPh") {
        inPronunciation = true;
      }
    },
    text(text) {
      if (within === "value" && stored!.length <= intakeLimits.lineLength) stored += text;
      else if (within === "text" && (inline ??= "").length <= intakeLimits.lineLength) inline += text;
    },
    close(name) {
      within = undefined;
      if (name === "c") {
        const text = cellText();
        if (text === "") return;
        if (column < row.cells.length) throw damagedWorkbook();
        if (column >= intakeLimits.columns) throw tooManyColumns(row.line);
        rowLength += text.length;
        if (rowLength > intakeLimits.lineLength) throw lineTooLong(row.line);
        while (row.cells.length < column) row.cells.push("");
        row.cells.push(text);
      } else if (name === "row" && row.cells.length > 0) {
        markMerged(row);
        rows.push(row);
      } else if (name === "rPh") {
        inPronunciation = false;
      }
    },
  });

  let counted = 0;
  for await (const progress of progresses) {
    if (rows.length === 0) continue;
    const lines = rows.at(-1)!.line - counted;
    counted += lines;
    const finished = rows;
    rows = [];
    yield { rows: finished, lines, progress };
  }
}
