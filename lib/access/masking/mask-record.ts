import { findRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType, Row } from "@/lib/engine/rules/model";
import type { RecordDetails } from "@/lib/engine/validation/types";
import { isWithheld, quotesNothing, WITHHELD_LABEL, WITHHELD_REASON } from "./district-only";
import { maskLine } from "./mask-line";
import { holdsConfidential, isHidden, type ResultView, type View } from "./view";

/** The same for every value, a blank too, since a length or a blank can give a code away. */
export const MASKED = "****";

export interface StoredRecord {
  record: string;
  rejected: boolean;
  districtOnly: boolean;
  label: string;
  text: string;
  details: RecordDetails | null;
}

/** A stored record as the view allows it. Read elements from the result, never from what went in. */
export function maskRecord<Stored extends StoredRecord>(view: ResultView, stored: Stored): Stored {
  if (isWithheld(view, stored)) return { ...stored, label: WITHHELD_LABEL, text: "", details: null };
  const type = findRecordType(view.rules, stored.record);
  return {
    ...stored,
    label: maskLabel(view, stored),
    text: maskLine(view, type, stored.text, stored.rejected),
    details: type && stored.details ? maskDetails(view, type, stored.details) : null,
  };
}

export function maskRow(view: View, type: RecordType, row: Row): Record<string, string> {
  const masked = { ...row };
  for (const element of type.elements) if (isHidden(view, element)) masked[element.id] = MASKED;
  return masked;
}

/** A label names a student, so it is as confidential as its record. */
export function maskLabel(
  view: ResultView,
  row: { record: string | null; label: string; districtOnly: boolean },
): string {
  if (isWithheld(view, row)) return WITHHELD_LABEL;
  return row.label && withholds(view, row.record) ? MASKED : row.label;
}

/** A message quotes its record's values, and those of related records. It never holds a sensitive one. */
export function maskMessage(
  view: ResultView,
  finding: { record: string | null; line: number | null; edit: string; message: string; districtOnly: boolean },
): string {
  if (isWithheld(view, finding) && !quotesNothing(finding.edit)) return WITHHELD_REASON;
  return finding.line !== null && withholds(view, finding.record)
    ? "This message may quote confidential values. Read it in the portal."
    : finding.message;
}

/** A finding's values are those that its message may quote, so they are masked whenever that is. */
export function maskValues(
  view: ResultView,
  finding: { record: string | null; values: Row; districtOnly: boolean },
): Record<string, string> {
  if (!isWithheld(view, finding) && !withholds(view, finding.record)) return finding.values;
  return Object.fromEntries(Object.keys(finding.values).map((element) => [element, MASKED]));
}

function maskDetails(view: ResultView, type: RecordType, details: RecordDetails): RecordDetails {
  const explanations = withholds(view, type.code) ? undefined : details.explanations;
  return { ...details, values: maskRow(view, type, details.values), explanations };
}

/** Whether the labels and messages of this record type are masked. */
export function withholds(view: ResultView, record: string | null): boolean {
  if (view.confidential || record === null) return false;
  const type = findRecordType(view.rules, record);
  return type !== undefined && holdsConfidential(type);
}
