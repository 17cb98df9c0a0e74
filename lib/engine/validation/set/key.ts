import { grown } from "./grown";

/** The high bits of a part's first word say what follows, so different keys cannot give the same words. */
const [NUMBER, WIDE_TEXT] = [1 << 30, 1 << 31];
const LONGEST_NARROW = 63;

/**
 * A key being put together from its parts, as 32-bit words. One object serves for any number of keys in turn. The words
 * of two ids of one length are in the order of the ids.
 */
export class Key {
  words = new Int32Array(32);
  length = 0;
  /** How many of its words a file is likely to be sorted by. 0 stands for all. */
  lead = 0;

  /** Starts a new key, most often with the college that owns it. */
  start(text: string): this {
    this.length = this.lead = 0;
    return this.addText(text);
  }

  /** All the keys of one table must end their lead after the same part. */
  endLead(): this {
    this.lead = this.length;
    return this;
  }

  addValues(values: readonly string[], slots: readonly number[]): this {
    for (let position = 0; position < slots.length; position++) this.addText(values[slots[position]]);
    return this;
  }

  /** From 0 to a billion. */
  addNumber(number: number): this {
    this.reserve(1)[this.length++] = NUMBER | number;
    return this;
  }

  /** Its length, then four characters to a word where each fits a byte, and otherwise one. */
  addText(text: string): this {
    const { length } = text;
    const words = this.reserve(length + 1);
    let end = this.length;
    let word = length;
    let allUnits = 0;
    for (let position = 0; position < length; position++) {
      const unit = text.charCodeAt(position);
      if ((position & 3) === 3) {
        words[end++] = word;
        word = 0;
      }
      word = (word << 8) | unit;
      allUnits |= unit;
    }
    words[end++] = word << (8 * (3 - (length & 3)));

    if (allUnits > 0xff || length > LONGEST_NARROW) {
      end = this.length;
      words[end++] = WIDE_TEXT | length;
      for (let position = 0; position < length; position++) words[end++] = text.charCodeAt(position);
    }
    this.length = end;
    return this;
  }

  private reserve(more: number): Int32Array {
    if (this.length + more > this.words.length) this.words = grown(this.words, this.length + more);
    return this.words;
  }
}
