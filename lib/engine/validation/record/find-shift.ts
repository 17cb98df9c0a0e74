/** A shift is claimed only where moving the rest of the line makes it fit, and by more than chance would. */
import { RECORD_OPENING_LENGTH } from "@/lib/engine/intake/fixed/record-codes";
import type { Element, RecordType } from "@/lib/engine/rules/model";
import { cutValue } from "./cut-value";
import type { FieldCheck } from "./field-check";

export interface Line {
  type: RecordType;
  checks: readonly (FieldCheck | null)[];
  text: string;
  /** Positions of the elements whose field checks gave an error, and a warning, in order. */
  errors: readonly number[];
  warnings: readonly number[];
}

export interface Shift {
  /** Columns to the right, or to the left when negative. */
  by: number;
  /** The position of the first element that it upset. */
  first: number;
}

/** Evidence is counted in the characters of faulty values that a shift mends, up to this many for each. */
const STRONG = 9;
const ENOUGH = 3;

const shiftsUpTo = (most: number): number[] => Array.from({ length: most }, (_, step) => [step + 1, -step - 1]).flat();
/** Those worth trying for one fault, two, and more: a longer shift upsets more values. */
const SHIFTS_BY_FAULTS = [2, 12, 100].map(shiftsUpTo);

export const endOf = (element: Element): number => element.start + element.width;

export function fits({ type, checks, text }: Line, slot: number, shift: number): boolean {
  const { start, width } = type.elements[slot];
  return start + shift >= 0 && checks[slot]?.(cutValue(text, start + shift, width)) !== "error";
}

/** How far the line's length is from its record's. A trimmed line's says nothing. */
function lengthOff({ type, text }: Line): number {
  return text.length > type.length || text.endsWith(" ") ? text.length - type.length : 0;
}

/** What it shows that a faulty value passes once it is moved. Digits pass among digits, and some elements take any text. */
function worthOf(check: FieldCheck, moved: string): number {
  if (check("Q7".repeat(moved.length).slice(0, moved.length)) === null) return 1;
  return Math.min(moved.length, /^\d+$/.test(moved) ? 2 : STRONG);
}

/** The evidence for a shift, or 0 where the rest of the line does not fit it. */
function weigh(line: Line, faults: readonly number[], by: number, length: number): number {
  const { type, checks, text } = line;
  const [first] = faults;
  let evidence = 0;
  let mended = 0;
  for (let slot = first; slot < checks.length; slot++) {
    const check = checks[slot];
    if (!check) continue;
    const { start, width } = type.elements[slot];
    const moved = cutValue(text, start + by, width);
    const outcome = start + by < RECORD_OPENING_LENGTH - 1 ? "error" : check(moved);
    // The first may be the value that is too long or too short.
    if (outcome === "error" && (slot > first || faults.length === 1)) return 0;
    if (!faults.includes(slot)) {
      // Emptying a value speaks against a shift, unless it was a stub that spilled over from its neighbor.
      const isSpill = by > 0 && by < width && length === start + by;
      if (outcome !== null || (moved === "" && !isSpill && cutValue(text, start, width) !== "")) evidence -= 2;
    } else if (outcome === null && moved !== "") {
      evidence += worthOf(check, moved);
      mended++;
    } else if (slot > first && moved === "" && cutValue(text, start, width) !== "") evidence--;
  }
  if (mended === 0) return 0;
  if (by === lengthOff(line)) {
    // Blanks too many or too few are no fault, so they confirm little where little else is wrong.
    if (faults.length >= ENOUGH) return Math.max(evidence, 0) + ENOUGH;
    return evidence + (faults.length > 1 && line.errors.length > 0 ? ENOUGH : 1);
  }
  const endsValue = (column: number): boolean => type.elements.some((element) => endOf(element) === column);
  if (endsValue(length) && !endsValue(length - by)) evidence -= 2;
  if (faults.length === 1) return evidence >= STRONG ? evidence : 0;
  if (text.length === type.length) evidence -= 2;
  else if (faults.length >= ENOUGH && mended > 1) evidence++;
  // The farther a shift may go, the more ways it has to fit by chance.
  return evidence - Math.min(2, Math.floor(Math.abs(by) / 3));
}

export function findShift(line: Line): Shift | undefined {
  const { type, text, errors, warnings } = line;
  const faults = warnings.length === 0 ? errors : [...errors, ...warnings].sort((a, b) => a - b);
  if (faults.length === 0) return undefined;
  const byLength = lengthOff(line);
  if (faults.length === 1 && byLength === 0 && type.elements[faults[0]].width < STRONG) return undefined;

  const length = text.trimEnd().length;
  const end = endOf(type.elements.findLast(({ unused }) => !unused)!);
  // A shift must leave no text past the record's end, and push none into its filler.
  const least = length - (length > end ? type.length : end);
  const tried = SHIFTS_BY_FAULTS[Math.min(faults.length, SHIFTS_BY_FAULTS.length) - 1];
  const shifts = [byLength, length - end, length - endOf(type.elements[faults[0]]), ...tried];
  let best: Shift | undefined;
  // A wrong value may come before the shift by chance, but that asks for more evidence.
  for (let skipped = 0; skipped < Math.min(faults.length, ENOUGH) && !best; skipped++) {
    const rest = faults.slice(skipped);
    let most = skipped > 0 ? STRONG - 1 : ENOUGH - 1;
    for (const by of shifts) {
      if (by === 0 || by < least || by >= length - type.elements[rest[0]].start) continue;
      const evidence = weigh(line, rest, by, length);
      if (evidence > most) [best, most] = [{ by, first: rest[0] }, evidence];
    }
  }
  return best;
}
