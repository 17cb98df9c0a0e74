import { maskLabel, maskMessage, type View } from "@/lib/access/masking";
import type { Finding as FindingRow } from "@/lib/platform/db/generated/client";
import type { EditKind, Severity } from "@/lib/engine/rules/model";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { Finding } from "@/lib/engine/validation/types";
import { shippedRules } from "@/lib/states";

export interface StoredFinding extends Finding {
  /** Its place in the result's list, which serves as a cursor. */
  position: number;
  /** With `record`, the address of its record. */
  ordinal: number | null;
  /** The student, section or course, as a person would name it. */
  label: string;
}

export function describeFinding(view: View, files: readonly { name: string }[], row: FindingRow): StoredFinding {
  return {
    edit: row.edit,
    kind: row.kind as EditKind,
    severity: row.severity as Severity,
    file: row.fileIndex === null ? null : (files[row.fileIndex]?.name ?? null),
    line: row.line,
    record: row.record,
    college: row.college,
    elements: row.elements,
    message: maskMessage(view, row),
    fix: row.fix ?? findEdit(shippedRules, row.edit)?.fix ?? "",
    position: row.position,
    ordinal: row.ordinal,
    label: maskLabel(view, row),
  };
}
