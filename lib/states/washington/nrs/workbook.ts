import { type Cell, xlsxStream } from "@/lib/engine/spreadsheet";
import { type Nrs, type NrsTable, UNAVAILABLE } from "./schema";
import { isLettered, UNAVAILABLE_MEANING } from "./wording";

function rowsOf(table: NrsTable, about: readonly string[]): Cell[][] {
  const { id, title, rowHeading, columns, rows, notes } = table;
  const headings = columns.map(({ id, group, label }) => {
    const words = group ? `${group}: ${label}` : label;
    return isLettered(table) ? `${id}. ${words}` : words;
  });
  return [
    [rowHeading, ...headings],
    ...rows.map(({ label, cells }) => [label, ...columns.map((column) => cells[column.id])]),
    [],
    ...[`Table ${id}: ${title}.`, ...about, ...notes, `"${UNAVAILABLE}": ${UNAVAILABLE_MEANING}`].map((text) => [text]),
  ];
}

/** A sheet for each table. Each carries its notes, since a sheet is often passed on alone. */
export function nrsWorkbook({ tables, gaps, notes }: Nrs, whose: string): ReadableStream<Uint8Array> {
  return xlsxStream(
    tables.map((table) => {
      const rows = rowsOf(table, [whose, ...notes, ...gaps]);
      const widths = rows[0].map((heading, index) => (index === 0 ? 44 : Math.max(13, String(heading).length + 3)));
      return { name: `Table ${table.id}`, rows, widths };
    }),
  );
}
