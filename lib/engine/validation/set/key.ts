import { grown } from "./grown";

/** Only speed depends on it: no file can be made to collide on purpose. */
const SEED = Math.floor(Math.random() * 2 ** 30);

/** The low bits of a part's first word say what follows, so different keys cannot give the same words. */
const [NARROW_TEXT, NUMBER, WIDE_TEXT] = [0, 1, 3];
const LONGEST_NARROW = 63;

/** A key being put together from its parts, as 32-bit words. One object serves for any number of keys in turn. */
export class Key {
  words = new Int32Array(32);
  length = 0;

  /** Starts a new key, most often with the college that owns it. */
  start(text: string): this {
    this.length = 0;
    return this.addText(text);
  }

  addValues(values: readonly string[], slots: readonly number[]): this {
    for (let position = 0; position < slots.length; position++) this.addText(values[slots[position]]);
    return this;
  }

  /** From 0 to a billion. */
  addNumber(number: number): this {
    this.reserve(1)[this.length++] = (number << 2) | NUMBER;
    return this;
  }

  hash(): number {
    const { words, length } = this;
    let hash = SEED;
    for (let position = 0; position < length; position++) {
      hash = Math.imul(hash ^ words[position], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    return hash ^ (hash >>> 13);
  }

  /** Four characters to a word where each fits a byte, and otherwise one. */
  addText(text: string): this {
    const { length } = text;
    const words = this.reserve(length + 1);
    let end = this.length;
    let word = (length << 2) | NARROW_TEXT;
    let allUnits = 0;
    for (let position = 0; position < length; position++) {
      const unit = text.charCodeAt(position);
      const shift = ((position + 1) & 3) << 3;
      if (shift === 0) {
        words[end++] = word;
        word = 0;
      }
      word |= unit << shift;
      allUnits |= unit;
    }
    words[end++] = word;

    if (allUnits > 0xff || length > LONGEST_NARROW) {
      end = this.length;
      words[end++] = (length << 2) | WIDE_TEXT;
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
