import { maskDigits, maskIdentifier, maskSsnLike } from "@/lib/shared/ssn";
import type { Row } from "@/lib/engine/rules/model";
import { findCode } from "@/lib/engine/rules/values";
import { cutValue } from "./cut-value";
import type { RecordReader } from "./record-reader";
import { rowView } from "./row-view";
import { type SlotTraits, traitsOfSlots } from "./slot-traits";

const HIDDEN = "(hidden)";
/** Enough of an overlong line to see what went wrong. */
export const LONGEST_STORED_TEXT = 1000;
const SSN_LENGTH = 9;

function replaceAt(text: string, start: number, part: string): string {
  return text.slice(0, start) + part + text.slice(start + part.length);
}

/** Makes the forms of the reader's current record that may be stored and quoted. */
export class RecordMasker {
  /** What messages and labels are given: identifiers cut to their last four, and sensitive values hidden. */
  readonly row: Row;
  private text = "";
  /** A value is wrong or leads nowhere, so an identifier may have strayed into columns that no check vouches for. */
  private suspect = false;
  /** The identifier may not be in its own columns at all, so no check vouches for anything. */
  private identifierMayHaveMoved = false;
  private isLinked = false;
  private maskedText: string | undefined;
  /** Slots that hold an identifier, or have room for one to be typed into. */
  private readonly riskySlots: readonly number[];
  private readonly traits: readonly SlotTraits[];
  private readonly lastMasked: { value: string; masked: string }[];
  private readonly personSlot: number;
  /** The first element after the person's identifier that has a field check. */
  private readonly neighborSlot: number;

  constructor(private readonly reader: RecordReader) {
    const values = reader.elements.map(() => "");
    const fill = (slots: readonly number[]): void => {
      for (const slot of slots) values[slot] = this.shown(slot);
    };
    this.row = rowView({ ids: reader.elements.map(({ id }) => id), values, fill }, (slot) => this.shown(slot));
    this.lastMasked = reader.elements.map(() => ({ value: "", masked: "" }));
    const { person, elements } = reader.type;
    const traits = (this.traits = traitsOfSlots(reader));
    this.riskySlots = elements.flatMap(({ unused, freeText, width }, slot) =>
      traits[slot].isIdentifier || ((unused || freeText) && width >= SSN_LENGTH) ? [slot] : [],
    );
    this.personSlot = person ? reader.slotOf(person[0]) : -1;
    this.neighborSlot = reader.checks.findIndex((check, slot) => check && slot > this.personSlot);
  }

  /** `isLinked`: the record found another that it refers to, which shows that its columns are in place. */
  start(text: string, isLinked = false): void {
    this.text = text;
    this.isLinked = isLinked;
    this.suspect = this.identifierMayHaveMoved = false;
    this.maskedText = undefined;
    if (this.reader.errors.length > 0) this.distrust(this.reader.faulty[this.neighborSlot] === 1);
  }

  /** `mayHaveShifted`: the fault is one that shifted columns would cause. */
  distrust(mayHaveShifted = true): void {
    const { personSlot, reader } = this;
    this.suspect = true;
    this.maskedText = undefined;
    if (personSlot < 0 || this.isLinked || reader.type.format === "table") return;
    const id = reader.values[personSlot];
    // Many colleges' ids are short. Where one fault alone follows, and not at once, the id is where it belongs.
    const isInPlace = reader.errors.length === 1 && this.neighborSlot >= 0 && this.isVouchedFor(this.neighborSlot);
    const isShort = id.length < this.traits[personSlot].width && !isInPlace;
    this.identifierMayHaveMoved ||= mayHaveShifted || isShort || id.includes(" ");
  }

  shown(slot: number, value = this.reader.values[slot]): string {
    const { isSensitive, isOnLine, isIdentifier, isFreeText, start, width } = this.traits[slot];
    if (isSensitive) return value && HIDDEN;
    if (!isOnLine || isIdentifier || this.reader.garbled) return this.stored(slot, value);
    if (this.identifierMayHaveMoved || (this.suspect && !this.isVouchedFor(slot)))
      return cutValue(this.storedText(), start, width);
    return isFreeText ? this.masked(slot, value) : value;
  }

  /** A value as it may be stored: sensitive ones are kept, and masked only when read. */
  stored(slot: number, value = this.reader.values[slot]): string {
    const { reader } = this;
    const { isIdentifier, isFreeText, isKey, hasForm } = this.traits[slot];
    if (isIdentifier) return this.masked(slot, value);
    if (reader.scrambled) return isFreeText ? "" : maskDigits(value);
    const isTrusted = this.isVouchedFor(slot) && (!this.suspect || isKey);
    // A fixed-width value of the right form is too short to hold an identifier, or is one of the state's own numbers.
    const isSafe = isTrusted || (reader.type.format === "fixed" && hasForm && !reader.faulty[slot]);
    return isSafe && !isFreeText ? value : this.masked(slot, value);
  }

  /** The fixed-width line as it may be stored. */
  storedText(): string {
    return (this.maskedText ??= this.reader.garbled ? this.maskGarbled() : this.maskColumns());
  }

  /** A value is asked for several times, and often again by the next record. */
  private masked(slot: number, value: string): string {
    const last = this.lastMasked[slot];
    if (value === last.value) return last.masked;
    last.value = value;
    if (!this.traits[slot].isIdentifier) return (last.masked = maskSsnLike(value));
    return (last.masked = findCode(this.reader.elements[slot], value) ? value : maskIdentifier(value));
  }

  private isVouchedFor(slot: number): boolean {
    return this.traits[slot].isStrict && !this.reader.faulty[slot];
  }

  /** A value too short to be an identifier, between two that pass, is wrong by itself and no piece of one. */
  private isLoneFault(slot: number): boolean {
    const { faulty, type } = this.reader;
    const isLast = slot === type.elements.length - 1;
    return (
      faulty[slot] === 1 && this.traits[slot].width < SSN_LENGTH && !faulty[slot - 1] && (isLast || !faulty[slot + 1])
    );
  }

  private maskGarbled(): string {
    const { text } = this;
    const { headingEnd } = this.reader;
    return text.slice(0, headingEnd) + maskDigits(text.slice(headingEnd, LONGEST_STORED_TEXT)).trimEnd();
  }

  /** A short record that lost its line end can hold the next one in columns that nothing checks. */
  private holdsAnotherRecord(): boolean {
    const { headingEnd } = this.reader;
    return this.text.includes(this.text.slice(0, headingEnd), headingEnd);
  }

  private maskColumns(): string {
    const { text, reader } = this;
    let line = text;
    if (this.identifierMayHaveMoved || this.holdsAnotherRecord()) line = this.maskEveryRun();
    else if (this.suspect) line = this.maskUnvouchedRuns();
    // Trimmed first, since looking into the pieces once they are joined would copy them all.
    line = cutValue(line, 0, reader.type.length);
    let masked = "";
    let end = 0;
    for (const slot of this.riskySlots) {
      const { start, width, isUnused } = this.traits[slot];
      const value = isUnused ? cutValue(text, start, width) : reader.values[slot];
      const safe = this.masked(slot, value);
      if (safe === value) continue;
      masked += line.slice(end, start) + safe;
      end = start + safe.length;
    }
    return masked + line.slice(end);
  }

  private maskEveryRun(): string {
    const { text } = this;
    const { headingEnd } = this.reader;
    return text.slice(0, headingEnd) + maskSsnLike(text).slice(headingEnd);
  }

  /** A slipped identifier can straddle elements, so each span between vouched-for values is searched whole. */
  private maskUnvouchedRuns(): string {
    const { text, traits } = this;
    const count = this.reader.type.elements.length;
    let masked = text;
    let from = -1;
    for (let slot = 0; slot <= count; slot++) {
      const isBreak = slot === count || this.isVouchedFor(slot) || traits[slot].isHeading || this.isLoneFault(slot);
      if (!isBreak && from < 0) from = traits[slot].start;
      if (!isBreak || from < 0) continue;
      const span = text.slice(from, slot === count ? text.length : traits[slot].start);
      const safe = maskSsnLike(span);
      if (safe !== span) masked = replaceAt(masked, from, safe);
      from = -1;
    }
    return masked;
  }
}
