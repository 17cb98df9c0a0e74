/** A file of students that is loaded by mistake, or as an operator's own table, must not leave its rows in clear. */
import { sealedColumn } from "@/lib/platform/crypto/sealed-values";
import type { ReferenceSection, ReferenceTable } from "@/lib/platform/db/generated/client";
import type { Row } from "@/lib/engine/rules/model";
import type { ReferencePreview } from "./preview-reference-table";
import { unpackRows, type PackedRows } from "./sections";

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
