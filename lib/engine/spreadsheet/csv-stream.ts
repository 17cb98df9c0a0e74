import Papa from "papaparse";
import { type Cell, type Rows, streamOfText } from "./rows";

/** What a spreadsheet program would run as a formula. A plain negative number is not one. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const ROWS_AT_ONCE = 200;

/** UTF-8 with a byte-order mark, which Excel needs to read accents. The first row is the headings. */
export function csvStream(rows: Rows): ReadableStream<Uint8Array> {
  return streamOfText(csvText(rows));
}

async function* csvText(rows: Rows): AsyncIterable<string> {
  const format = (group: (readonly Cell[])[]): string => `${Papa.unparse(group, { escapeFormulae: FORMULA })}\r\n`;
  yield "\ufeff";
  let group: (readonly Cell[])[] = [];
  for await (const row of rows) {
    if (group.push(row) < ROWS_AT_ONCE) continue;
    yield format(group);
    group = [];
  }
  if (group.length > 0) yield format(group);
}
