import Papa from "papaparse";
import type { SyntheticFile } from "@/lib/states/synthetic/file";

export type Cells = Record<string, string | number>;

/** A CSV file named for its table. Its columns are those of its first row, so a table with no rows has no file. */
export function tableFile(table: string, rows: () => Iterable<Cells>): SyntheticFile[] {
  const [first] = rows();
  if (!first) return [];
  const columns = Object.keys(first);
  function* lines(): Iterable<string> {
    yield columns.join(",");
    for (const row of rows()) yield Papa.unparse([columns.map((id) => row[id] ?? "")]);
  }
  return [{ name: `${table}.csv`, lines }];
}
