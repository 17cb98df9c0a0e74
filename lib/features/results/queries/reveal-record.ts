import type { Actor } from "@/lib/access";
import { isWithheld, maskRow, reveal, resultViewFor, WITHHELD_REASON, type Purpose } from "@/lib/access/masking";
import { Refusal } from "@/lib/shared/refusal";
import { findRecordType } from "@/lib/engine/rules/lookup";
import { readClearRecord } from "../storing/read-clear-record";
import { decodeElements, type ElementValue } from "./decode-elements";
import { openRecord, type RecordAddress } from "./open-record";

export interface RevealedRecord {
  /** The fixed-width line as it was sent. Empty for a row of a table. */
  text: string;
  elements: ElementValue[];
}

/** Reads a record again from its encrypted original, with nothing masked. It is audited. */
export async function revealRecord(
  actor: Actor,
  id: string,
  address: RecordAddress,
  purpose: Purpose = "page",
): Promise<RevealedRecord> {
  const { open, row } = await openRecord(actor, id, address);
  if (isWithheld(resultViewFor(actor, purpose, open), row)) throw new Refusal("forbidden", WITHHELD_REASON);
  const view = await reveal(actor, purpose, open, `${row.record} record ${row.ordinal}`);
  const clear = await readClearRecord({ ...row, resultId: open.result.id });
  const type = findRecordType(open.rules, row.record);
  if (!type || !clear.row) return { text: clear.text, elements: [] };
  const { details } = row;
  const derived = details?.derived ?? [];
  const values = {
    ...clear.row,
    ...Object.fromEntries(derived.map((element) => [element, details?.values[element] ?? ""])),
  };
  return { text: clear.text, elements: decodeElements(view, type, maskRow(view, type, values), derived) };
}
