/** A file of students that is loaded by mistake, or as an operator's own table, must not leave its rows in clear. */
import { sealedColumn } from "@/lib/platform/crypto/sealed-values";
import type { ReferenceSection, ReferenceTable } from "@/lib/platform/db/generated/client";
import type { Row, Severity } from "@/lib/engine/rules/model";
import type { Changes } from "./compare-rows";
import { unpackRows, type PackedRows } from "./sections";

export interface ReferencePreview {
  /** False when the file could not be read to its end. */
  readable: boolean;
  errors: number;
  warnings: number;
  /** The first of them, errors first. */
  problems: { line: number | null; severity: Severity; message: string; fix: string }[];
  firstRows: PackedRows;
  /** The codes of the colleges whose rows it replaces. Empty for a table that has no college. */
  colleges: string[];
  changes: Changes;
}

export const FILE_NAME = sealedColumn<string>("ReferenceTable.sealedFileName");
export const PREVIEW = sealedColumn<ReferencePreview>("ReferenceTable.sealedPreview");
const ROWS = sealedColumn<PackedRows>("ReferenceSection.sealedRows");

export function previewOf({ id, state, sealedPreview }: ReferenceTable): ReferencePreview | null {
  return state === "done" && sealedPreview ? PREVIEW.open(sealedPreview, id) : null;
}

export function sealRows(rows: PackedRows, tableId: string, college: string): Uint8Array<ArrayBuffer> {
  return ROWS.seal(rows, `${tableId}/${college}`);
}

export function rowsOf({ tableId, college, sealedRows }: ReferenceSection): Row[] {
  return unpackRows(ROWS.open(sealedRows, `${tableId}/${college}`));
}
