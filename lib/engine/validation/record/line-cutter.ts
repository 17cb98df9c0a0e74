import type { Element, Severity } from "@/lib/engine/rules/model";
import type { FieldCheck } from "./field-check";

/** Two 32-bit words hold this many columns. */
const WIDEST_REMEMBERED = 8;
const REMEMBERED = 256;
const BLANK = 32;
/** Stands for any character that is not ASCII. */
const OTHER = 0x80;
const ANY_OTHER = 0x80808080 | 0;
const OUTCOMES = [null, "warning", "error"] as const;

const encoder = new TextEncoder();
const maskOf = (columns: number): number => (columns >= 4 ? -1 : (1 << (8 * Math.max(columns, 0))) - 1);

interface Column {
  slot: number;
  start: number;
  width: number;
  check: FieldCheck | null;
  firstMask: number;
  lastMask: number;
  /** The value last checked, and what came of it. Exports are sorted, so a wide value often repeats. */
  value: string | undefined;
  outcome: Severity | null;
}

/**
 * Cuts fixed-width lines into values and runs their field checks. A narrow element has few different values, so each
 * is remembered by its bytes, which saves making and checking the same string on every line.
 */
export class LineCutter {
  private readonly columns: readonly Column[];
  /** The current line, a byte to a column and filled out with blanks. */
  private readonly bytes: Uint8Array;
  private readonly words: DataView;
  /** For each remembered value: its first word, its last, and its place in OUTCOMES. */
  private readonly known: Int32Array;
  private readonly knownValues: string[];

  constructor(
    elements: readonly Element[],
    slots: readonly number[],
    checks: readonly (FieldCheck | null)[],
    private readonly values: string[],
    private readonly onFault: (slot: number, severity: Severity) => void,
  ) {
    this.columns = slots.map((slot) => {
      const { start, width } = elements[slot];
      const [firstMask, lastMask] = [maskOf(width), maskOf(width - 4)];
      return { slot, start, width, check: checks[slot], firstMask, lastMask, value: undefined, outcome: null };
    });
    const end = Math.max(...this.columns.map(({ start, width }) => start + width));
    this.bytes = new Uint8Array(end + WIDEST_REMEMBERED);
    this.words = new DataView(this.bytes.buffer);
    // No ASCII gives the word -1, so an entry not yet used matches nothing.
    this.known = new Int32Array(this.columns.length * REMEMBERED * 3).fill(-1);
    this.knownValues = new Array<string>(this.columns.length * REMEMBERED).fill("");
  }

  cut(text: string): void {
    const { columns, words, known, values } = this;
    this.takeBytes(text);
    for (let position = 0; position < columns.length; position++) {
      const column = columns[position];
      const first = words.getInt32(column.start, true) & column.firstMask;
      const last = words.getInt32(column.start + 4, true) & column.lastMask;
      let outcome: Severity | null;
      if (column.width > WIDEST_REMEMBERED || (first | last) & ANY_OTHER) outcome = this.cutAfresh(text, column);
      else {
        const entry = position * REMEMBERED + (Math.imul(first ^ Math.imul(last, 0x2c1b3c6d), 0x9e3779b1) >>> 24);
        if (known[entry * 3] === first && known[entry * 3 + 1] === last) {
          values[column.slot] = this.knownValues[entry];
          outcome = OUTCOMES[known[entry * 3 + 2]];
        } else {
          outcome = this.cutAfresh(text, column);
          known[entry * 3] = first;
          known[entry * 3 + 1] = last;
          known[entry * 3 + 2] = outcome === null ? 0 : OUTCOMES.indexOf(outcome);
          this.knownValues[entry] = values[column.slot];
        }
      }
      if (outcome !== null) this.onFault(column.slot, outcome);
    }
  }

  private takeBytes(text: string): void {
    const { bytes } = this;
    const length = Math.min(text.length, bytes.length);
    const { read, written } = encoder.encodeInto(text, bytes);
    if (read !== length || written !== length) {
      for (let column = 0; column < length; column++) bytes[column] = Math.min(text.charCodeAt(column), OTHER);
    }
    for (let column = length; column < bytes.length; column++) bytes[column] = BLANK;
  }

  private cutAfresh(text: string, column: Column): Severity | null {
    const { slot, start, width, check } = column;
    let end = start + width;
    while (end > start && this.bytes[end - 1] === BLANK) end--;
    const value = text.slice(start, end);
    if (value !== column.value) {
      column.value = value;
      column.outcome = check ? check(value) : null;
    }
    this.values[slot] = column.value;
    return column.outcome;
  }
}
