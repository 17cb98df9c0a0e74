import { z } from "zod";
import { csvStream, xlsxStream, type Rows } from "@/lib/engine/spreadsheet";
import { download } from "./download";

export const SHEET_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export const sheetFormat = z.enum(["csv", "xlsx"]).default("csv");

/** `name` has no extension, and `title` names a workbook's sheet. */
export function downloadSheet(
  format: keyof typeof SHEET_TYPES,
  title: string,
  { name, rows }: { name: string; rows: Rows },
): Response {
  const body = format === "csv" ? csvStream(rows) : xlsxStream([{ name: title, rows }]);
  return download(body, `${name}.${format}`, SHEET_TYPES[format]);
}
