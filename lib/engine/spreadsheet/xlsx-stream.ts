import { type Cell, type Rows, streamOfText } from "./rows";
import { rowXml, sheetEnd, sheetPath, sheetStart, workbookParts } from "./xlsx-parts";
import { type ZipFile, zipStream } from "./zip-stream";

export interface XlsxSheet {
  /** Changed as little as Excel's rules for sheet names require. */
  name: string;
  /** The first row is the headings, which are bold and stay in view. */
  rows: Rows;
  /** In characters. Left out, they fit the first rows. */
  widths?: readonly number[];
  /** Each heading gets a button to filter and sort by. */
  filters?: boolean;
}

type Sheets = Iterable<XlsxSheet> | AsyncIterable<XlsxSheet>;

const EXCEL_ROWS = 1_048_576;
const LONGEST_NAME = 31;
const ROWS_MEASURED = 100;

/** Rows past Excel's limit go on in a further sheet, under the same headings. */
export function xlsxStream(sheets: Sheets, rowsPerSheet = EXCEL_ROWS): ReadableStream<Uint8Array> {
  return zipStream(workbookFiles(sheets, rowsPerSheet));
}

async function* workbookFiles(sheets: Sheets, rowsPerSheet: number): AsyncIterable<ZipFile> {
  const names: string[] = [];
  const file = (name: string, xml: Iterable<string> | AsyncIterable<string>): ZipFile => {
    names.push(freeSheetName(name, names));
    return { name: sheetPath(names.length - 1), content: streamOfText(xml) };
  };
  for await (const sheet of sheets) {
    for await (const xml of sheetPages(sheet, rowsPerSheet)) yield file(sheet.name, xml);
  }
  if (names.length === 0) yield file("", [sheetStart([]), sheetEnd()]);
  for (const [name, xml] of workbookParts(names)) yield { name, content: streamOfText([xml]) };
}

/** Each page must be read to its end before the next is asked for. */
async function* sheetPages(
  { rows, widths, filters }: XlsxSheet,
  rowsPerSheet: number,
): AsyncIterable<AsyncIterable<string>> {
  const iterator = Symbol.asyncIterator in rows ? rows[Symbol.asyncIterator]() : rows[Symbol.iterator]();
  const waiting: (readonly Cell[])[] = [];
  async function fill(count: number): Promise<boolean> {
    while (waiting.length < count) {
      const next = await iterator.next();
      if (next.done) return false;
      waiting.push(next.value);
    }
    return true;
  }

  try {
    await fill(ROWS_MEASURED);
    const start = sheetStart(widths ?? measureColumns(waiting));
    const headings = waiting.shift() ?? [];
    const page = async function* (): AsyncIterable<string> {
      yield start + rowXml(headings, 1);
      let line = 2;
      for (; line <= rowsPerSheet && (await fill(1)); line++) yield rowXml(waiting.shift()!, line);
      yield sheetEnd(filters ? { columns: headings.length, rows: line - 1 } : undefined);
    };
    do yield page();
    while (await fill(1));
  } finally {
    await iterator.return?.();
  }
}

function measureColumns(rows: readonly (readonly Cell[])[]): number[] {
  return Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, column) => {
    const longest = Math.max(...rows.map((row) => String(row[column] ?? "").length));
    return Math.min(Math.max(longest + 3, 9), 80);
  });
}

function freeSheetName(wanted: string, taken: readonly string[]): string {
  const allowed = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, " ");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const base = allowed
      .slice(0, LONGEST_NAME - suffix.length)
      .toWellFormed()
      .replace(/^['\s]+|['\s]+$/g, "");
    const name = (base || "Sheet") + suffix;
    // Excel keeps "History" for itself.
    if (![...taken, "History"].some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}
