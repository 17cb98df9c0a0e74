import type { RecordType, Row } from "@/lib/engine/rules/model";
import { storableText } from "@/lib/platform/db/storable";

/** Rows as they are stored, with the column names said once. */
export type PackedRows = { columns: string[]; values: string[][] };

export function packRows(type: RecordType, rows: readonly Row[]): PackedRows {
  const columns = type.elements.map(({ id }) => id);
  return { columns, values: rows.map((row) => columns.map((id) => storableText(row[id]))) };
}

export function unpackRows({ columns, values }: PackedRows): Row[] {
  return values.map((cells) => Object.fromEntries(columns.map((id, index) => [id, cells[index]])));
}

/** By college code, so that one college's file leaves the others' rows alone. A table with no college is all under "". */
export function splitByCollege({ collegeElement }: RecordType, rows: readonly Row[]): Map<string, Row[]> {
  const sections = new Map<string, Row[]>();
  for (const row of rows) {
    const college = collegeElement ? row[collegeElement] : "";
    if (!sections.has(college)) sections.set(college, []);
    sections.get(college)!.push(row);
  }
  return sections;
}
