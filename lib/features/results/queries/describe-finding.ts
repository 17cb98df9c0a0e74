import { maskLabel, maskMessage, maskValues, type ResultView } from "@/lib/access/masking";
import { findEdit } from "@/lib/engine/validation/catalog";
import type { Finding } from "@/lib/engine/validation/types";
import type { FindingRow } from "../blocks/lists";
import type { OpenedResult } from "./open-result";

export interface StoredFinding extends Finding {
  /** Its place in the result's list, which serves as a cursor. */
  position: number;
  /** With `record`, the address of its record. */
  ordinal: number | null;
  /** The student, section or course, as a person would name it. */
  label: string;
  values: Record<string, string>;
}

export function describeFinding(view: ResultView, { files, rules }: OpenedResult, row: FindingRow): StoredFinding {
  return {
    edit: row.edit,
    kind: row.kind,
    severity: row.severity,
    file: row.fileIndex === null ? null : (files[row.fileIndex]?.name ?? null),
    line: row.line,
    record: row.record,
    college: row.college,
    elements: row.elements,
    values: maskValues(view, row),
    ...(row.folded && { folded: row.folded }),
    message: maskMessage(view, row),
    fix: row.fix ?? findEdit(rules, row.edit)?.fix ?? "",
    position: row.position,
    ordinal: row.ordinal,
    label: maskLabel(view, row),
  };
}
