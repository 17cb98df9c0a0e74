import { hasCollegeAndTerm, RECORD_OPENING_LENGTH } from "@/lib/engine/intake/fixed/record-codes";
import type { RecordType } from "@/lib/engine/rules/model";

const RECORD_CODE = /^[A-Z]{2}$/;

/** The column before which a second record would have upset a field check. */
export function endOfRequired({ elements }: RecordType): number {
  const last = elements.findLast(({ required }) => required);
  return last ? last.start + last.width : RECORD_OPENING_LENGTH;
}

/** Where a second record of the same district opens in a line, or -1. */
export function findJoin(type: RecordType, text: string, from = RECORD_OPENING_LENGTH): number {
  if (text.length < from + RECORD_OPENING_LENGTH) return -1;
  const district = text.slice(2, 4);
  for (let found = text.indexOf(district, from + 2); found >= 0; found = text.indexOf(district, found + 1)) {
    const at = found - 2;
    if (!RECORD_CODE.test(text.slice(at, found)) || !hasCollegeAndTerm(text, at)) continue;
    if (at >= type.length) return at;
    // The letters of a name, then an id that starts with the college's code, look the same.
    if (type.elements.some(({ start, protection }) => start === found && protection === "identifier")) continue;
    if (text.startsWith(text.slice(5, RECORD_OPENING_LENGTH), at + 5)) return at;
  }
  return -1;
}
