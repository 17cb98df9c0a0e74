import type { ByteStream } from "../byte-stream";
import { intakeLimits } from "../limits";
import { type RowChunk, type SheetRow, tooManyColumns } from "../table/sheet";
import { lineTooLong } from "../text/split-lines";
import { type NumberFormat, plainNumber } from "./number-formats";
import { damagedWorkbook, streamXml, unescapeText } from "./parse-xml";

const LAST_ROW = 1_048_576;

/** "C7" is column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

export async function* readRows(
  part: ByteStream,
  strings: readonly string[],
  formats: readonly NumberFormat[],
): AsyncIterable<RowChunk> {
  let rows: SheetRow[] = [];
  let row: SheetRow = { line: 0, cells: [] };
  let rowLength = 0;
  let column = -1;
  let cell: Record<string, string> = {};
  let stored = "";
  let inValue = false;
  let inPronunciation = false;

  function cellText(): string {
    if (stored === "") return "";
    if (cell.t === "s") {
      const text = strings[Number(stored)];
      if (text === undefined) throw damagedWorkbook();
      return text;
    }
    if (cell.t === "b") return stored === "0" ? "FALSE" : "TRUE";
    if (cell.t === "d") return stored.slice(0, 10);
    const isNumber = (cell.t ?? "n") === "n" && Number.isFinite(Number(stored));
    return isNumber ? (formats[Number(cell.s ?? 0)] ?? plainNumber)(Number(stored)) : unescapeText(stored);
  }

  const progresses = streamXml(part, {
    open(name, attributes) {
      inValue = name === "v" || (name === "t" && !inPronunciation);
      if (name === "c") {
        cell = attributes;
        stored = "";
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
      if (inValue && stored.length <= intakeLimits.lineLength) stored += text;
    },
    close(name) {
      inValue = false;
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
