import type { RawRecord } from "@/lib/engine/intake/types";
import type { Element, Severity } from "@/lib/engine/rules/model";
import type { FieldCheck } from "./field-check";

/** Two 32-bit words hold this many columns. */
const WIDEST_NARROW = 8;
const REMEMBERED = 256;
const BLANK = 32;
/** Stands for any character that is not ASCII. */
const OTHER = 0x80;
const ANY_OTHER = 0x80808080 | 0;
const OUTCOMES = [null, "warning", "error"] as const;
const PASSES = 0;

const encoder = new TextEncoder();
const maskOf = (columns: number): number => (columns >= 4 ? -1 : (1 << (8 * Math.max(columns, 0))) - 1);

interface Column {
  slot: number;
  start: number;
  width: number;
  check: FieldCheck | null;
  firstMask: number;
  lastMask: number;
  /** Of a wide column: the words last cut, their value, and its place in OUTCOMES. */
  words: Int32Array;
  value: string;
  outcome: number;
}

/**
 * Cuts fixed-width lines into values and runs their field checks. A narrow element has few different values, and in a
 * sorted export a wide one often repeats the last, so both are remembered by their bytes. That saves making and checking
 * the same string on every line.
 */
export class LineCutter {
  private readonly columns: readonly Column[];
  private readonly end: number;
  /** For a line that did not come with all its bytes: a byte to a column, filled out with blanks. */
  private readonly copy: Uint8Array;
  private readonly copyView: DataView;
  /** For each remembered narrow value: its first word, its last, and its place in OUTCOMES. */
  private readonly known: Int32Array;
  private readonly knownValues: string[];

  constructor(
    elements: readonly Element[],
    slots: readonly number[],
    checks: readonly (FieldCheck | null)[],
    private readonly values: string[],
    private readonly onFault: (slot: number, severity: Severity) => void,
  ) {
    // No ASCII gives the word -1, so what is not yet used matches nothing.
    const unused = (words: number): Int32Array => new Int32Array(words).fill(-1);
    this.columns = slots.map((slot) => {
      const { start, width } = elements[slot];
      const [firstMask, lastMask, words] = [maskOf(width), maskOf(width - 4), unused(Math.ceil(width / 4))];
      return { slot, start, width, check: checks[slot], firstMask, lastMask, words, value: "", outcome: PASSES };
    });
    this.end = Math.max(...this.columns.map(({ start, width }) => start + width));
    this.copy = new Uint8Array(this.end + WIDEST_NARROW);
    this.copyView = new DataView(this.copy.buffer);
    this.known = unused(this.columns.length * REMEMBERED * 3);
    this.knownValues = new Array<string>(this.columns.length * REMEMBERED).fill("");
  }

  cut({ text, piece, offset = 0 }: Pick<RawRecord, "text" | "piece" | "offset">): void {
    if (piece && text.length >= this.end && offset + this.copy.length <= piece.length)
      this.cutBytes(text, piece.bytes, offset);
    else this.cutBytes(text, this.copyOf(text), 0);
  }

  private cutBytes(text: string, bytes: DataView, offset: number): void {
    const { columns, known, knownValues, values } = this;
    for (let position = 0; position < columns.length; position++) {
      const column = columns[position];
      let outcome: number;
      if (column.width > WIDEST_NARROW) outcome = this.cutWide(text, bytes, offset, column);
      else {
        const first = bytes.getInt32(offset + column.start, true) & column.firstMask;
        const last = bytes.getInt32(offset + column.start + 4, true) & column.lastMask;
        const entry = position * REMEMBERED + (Math.imul(first ^ Math.imul(last, 0x2c1b3c6d), 0x9e3779b1) >>> 24);
        if (known[entry * 3] === first && known[entry * 3 + 1] === last) {
          values[column.slot] = knownValues[entry];
          outcome = known[entry * 3 + 2];
        } else {
          outcome = this.cutAfresh(text, bytes, offset, column);
          known[entry * 3] = (first | last) & ANY_OTHER ? -1 : first;
          known[entry * 3 + 1] = last;
          known[entry * 3 + 2] = outcome;
          knownValues[entry] = values[column.slot];
        }
      }
      if (outcome !== PASSES) this.onFault(column.slot, OUTCOMES[outcome]!);
    }
  }

  private cutWide(text: string, bytes: DataView, offset: number, column: Column): number {
    const { words, start, width, slot } = column;
    let differences = 0;
    for (let at = 0; at < words.length; at++) {
      // The last word overlaps the one before, so that it ends with the column.
      const word = bytes.getInt32(offset + start + Math.min(4 * at, width - 4), true);
      differences |= (word ^ words[at]) | (word & ANY_OTHER);
      words[at] = word;
    }
    if (differences === 0) this.values[slot] = column.value;
    else {
      column.outcome = this.cutAfresh(text, bytes, offset, column);
      column.value = this.values[slot];
    }
    return column.outcome;
  }

  private cutAfresh(text: string, bytes: DataView, offset: number, { slot, start, width, check }: Column): number {
    let end = start + width;
    while (end > start && bytes.getUint8(offset + end - 1) === BLANK) end--;
    const value = (this.values[slot] = text.slice(start, end));
    const outcome = check ? check(value) : null;
    return outcome === null ? PASSES : OUTCOMES.indexOf(outcome);
  }

  private copyOf(text: string): DataView {
    const { copy } = this;
    const length = Math.min(text.length, copy.length);
    const { read, written } = encoder.encodeInto(text, copy);
    if (read !== length || written !== length) {
      for (let column = 0; column < length; column++) copy[column] = Math.min(text.charCodeAt(column), OTHER);
    }
    for (let column = length; column < copy.length; column++) copy[column] = BLANK;
    return this.copyView;
  }
}
