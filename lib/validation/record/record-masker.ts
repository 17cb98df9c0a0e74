import { maskDigits, maskIdentifier, maskSsnLike } from "@/lib/dictionary/masking";
import type { Element, Row } from "@/lib/dictionary/model";
import { findCode } from "@/lib/dictionary/values";
import { cutValue } from "./cut-value";
import type { RecordReader } from "./record-reader";
import { rowView } from "./row-view";

const HIDDEN = "(hidden)";
/** Enough of an overlong line to see what went wrong. */
export const LONGEST_STORED_TEXT = 1000;
const SSN_LENGTH = 9;

const isIdentifier = (element: Element): boolean => element.protection === "identifier";

function replaceAt(text: string, start: number, part: string): string {
  return text.slice(0, start) + part + text.slice(start + part.length);
}

/** Makes the forms of the reader's current record that may be stored and quoted. */
export class RecordMasker {
  /** What messages and labels are given: identifiers cut to their last four, and sensitive values hidden. */
  readonly row: Row;
  private text = "";
  private suspect = false;
  private maskedText: string | undefined;
  /** Slots that hold an identifier, or have room for one to be typed into. */
  private readonly riskySlots: readonly number[];

  constructor(private readonly reader: RecordReader) {
    this.row = rowView(
      reader.elements.map(({ id }) => id),
      (slot) => () => this.shown(slot),
    );
    this.riskySlots = reader.type.elements.flatMap((element, slot) =>
      isIdentifier(element) || ((element.unused || element.freeText) && element.width >= SSN_LENGTH) ? [slot] : [],
    );
  }

  start(text: string): void {
    this.text = text;
    this.suspect = this.reader.errors.length > 0;
    this.maskedText = undefined;
  }

  /** An identifier may have strayed into other columns of this record. */
  distrust(): void {
    this.suspect = true;
    this.maskedText = undefined;
  }

  shown(slot: number, value = this.reader.values[slot]): string {
    const { reader } = this;
    const element = reader.elements[slot];
    if (element.protection === "sensitive") return value && HIDDEN;
    const isOwnColumn = reader.type.format === "fixed" && slot < reader.type.elements.length;
    if (!isOwnColumn || isIdentifier(element) || reader.garbled) return this.stored(slot, value);
    if (this.suspect && !this.isVouchedFor(slot)) return cutValue(this.storedText(), element.start, element.width);
    return element.freeText ? maskSsnLike(value) : value;
  }

  /** A value as it may be stored: sensitive ones are kept, and masked only when read. */
  stored(slot: number, value = this.reader.values[slot]): string {
    const { reader } = this;
    const element = reader.elements[slot];
    if (isIdentifier(element)) return findCode(element, value) ? value : maskIdentifier(value);
    if (reader.scrambled) return element.freeText ? "" : maskDigits(value);
    const isTrusted = this.isVouchedFor(slot) && (!this.suspect || reader.type.key.includes(element.id));
    return isTrusted && !element.freeText ? value : this.maskLoose(element, value);
  }

  /** A fixed-width code is too short to hold an identifier, or is one of the state's own long numbers. */
  private maskLoose(element: Element, value: string): string {
    return this.reader.type.format === "table" || !element.form || element.freeText ? maskSsnLike(value) : value;
  }

  /** The fixed-width line as it may be stored. */
  storedText(): string {
    return (this.maskedText ??= this.reader.garbled ? this.maskGarbled() : this.maskColumns());
  }

  /** Whether a value passed a check that an identifier in the wrong place would be unlikely to pass. */
  private isVouchedFor(slot: number): boolean {
    const element = this.reader.elements[slot];
    const isChecked = element.form ? !element.freeText : element.unlisted === "error";
    return isChecked && !isIdentifier(element) && !this.reader.faulty[slot];
  }

  private maskGarbled(): string {
    const { collegeElement, term } = this.reader.type;
    const heading = this.reader.slotsOf([collegeElement ?? [], term?.elements ?? []].flat());
    const kept = Math.max(
      0,
      ...heading.map((slot) => this.reader.elements[slot].start + this.reader.elements[slot].width),
    );
    return this.text.slice(0, kept) + maskDigits(this.text.slice(kept, LONGEST_STORED_TEXT)).trimEnd();
  }

  private maskColumns(): string {
    const { elements, type } = this.reader;
    let masked = this.suspect ? this.maskUnvouchedRuns() : this.text;
    for (const slot of this.riskySlots) {
      const value = cutValue(this.text, elements[slot].start, elements[slot].width);
      const safe = isIdentifier(elements[slot]) ? this.stored(slot, value) : maskSsnLike(value);
      if (safe !== value) masked = replaceAt(masked, elements[slot].start, safe);
    }
    return cutValue(masked, 0, type.length);
  }

  /** A slipped identifier can straddle elements, so each stretch between vouched-for values is searched whole. */
  private maskUnvouchedRuns(): string {
    const { elements } = this.reader.type;
    let masked = this.text;
    let from = -1;
    for (let slot = 0; slot <= elements.length; slot++) {
      const isBreak = slot === elements.length || this.isVouchedFor(slot) || this.isHeading(elements[slot]);
      if (!isBreak && from < 0) from = elements[slot].start;
      if (!isBreak || from < 0) continue;
      const stretch = this.text.slice(from, elements[slot]?.start);
      const safe = maskSsnLike(stretch);
      if (safe !== stretch) masked = replaceAt(masked, from, safe);
      from = -1;
    }
    return masked;
  }

  private isHeading({ id }: Element): boolean {
    const { collegeElement, term } = this.reader.type;
    return id === collegeElement || id === term?.elements[0];
  }
}
