import type { RecordType, Row } from "@/lib/engine/rules/model";
import { type Cell, csvStream, xlsxStream, zipStream } from "@/lib/engine/spreadsheet";

export const CONTENT_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  zip: "application/zip",
};

/** `csv` holds one table; `zip` a CSV for each; `xlsx` a sheet for each. */
export type TableFormat = keyof typeof CONTENT_TYPES;

export interface TableContent {
  type: RecordType;
  rows: Iterable<Row> | AsyncIterable<Row>;
}

export interface TableFile {
  name: string;
  type: string;
  body: ReadableStream<Uint8Array>;
}

/** Splits "tblHours.csv". Undefined for an extension that is not one of the formats. */
export function parseFileName(name: string): { stem: string; format: TableFormat } | undefined {
  const [, stem, format] = /^(.+)\.(csv|xlsx|zip)$/i.exec(name) ?? [];
  return stem ? { stem, format: format.toLowerCase() as TableFormat } : undefined;
}

/** Codes stay text, so that their leading zeros survive. Quantities are numbers, so that they can be added up. */
async function* cellsOf({ type, rows }: TableContent): AsyncIterable<Cell[]> {
  yield type.elements.map((element) => element.id);
  for await (const row of rows) {
    yield type.elements.map(({ id, type: { kind } }) => {
      const value = row[id] ?? "";
      return kind === "number" && value !== "" && String(Number(value)) === value && Number.isFinite(Number(value))
        ? Number(value)
        : value;
    });
  }
}

/** Writes tables under the dictionary's own names and headings, so that the file can be uploaded as it is. */
export function writeTables(stem: string, format: TableFormat, tables: readonly TableContent[]): TableFile {
  const bodies = {
    csv: () => csvStream(cellsOf(tables[0])),
    zip: () => zipStream(csvFiles(tables)),
    xlsx: () =>
      xlsxStream(
        tables.map((table) => ({
          name: table.type.code,
          rows: cellsOf(table),
          widths: table.type.elements.map(({ id, width }) => Math.max(id.length + 4, Math.min(width + 2, 30))),
        })),
      ),
  };
  return { name: `${stem}.${format}`, type: CONTENT_TYPES[format], body: bodies[format]() };
}

function* csvFiles(tables: readonly TableContent[]): Iterable<{ name: string; content: ReadableStream<Uint8Array> }> {
  for (const table of tables) yield { name: `${table.type.code}.csv`, content: csvStream(cellsOf(table)) };
}
