/** A key as bytes, and the same memory as 32-bit words. One key is handled at a time, so all tables share it. */
let keyBytes = new Uint8Array(256);
let keyWords = new Int32Array(keyBytes.buffer);

/** These two bytes never stand for themselves, so different keys cannot give the same bytes. */
const END_OF_VALUE = 0xfe;
const WIDE_CHARACTER = 0xff;

/** Only speed depends on it: no file can be made to collide on purpose. */
const SEED = Math.floor(Math.random() * 2 ** 30);

export const ABSENT = -1;

function append(value: string, from: number): number {
  const { length } = value;
  if (from + length * 3 + 8 > keyBytes.length) {
    keyWords = grown(keyWords, from + length + 8);
    keyBytes = new Uint8Array(keyWords.buffer);
  }
  const bytes = keyBytes;
  let at = from;
  for (let position = 0; position < length; position++) {
    const unit = value.charCodeAt(position);
    if (unit >= END_OF_VALUE) {
      bytes[at++] = WIDE_CHARACTER;
      bytes[at++] = unit >> 8;
    }
    bytes[at++] = unit;
  }
  bytes[at] = END_OF_VALUE;
  return at + 1;
}

/** Puts a key in `keyWords`, and gives its length in words. */
function pack(owner: string, values: readonly string[], slots: readonly number[]): number {
  let end = append(owner, 0);
  for (let position = 0; position < slots.length; position++) end = append(values[slots[position]], end);
  while (end & 3) keyBytes[end++] = 0;
  return end >> 2;
}

function hashOfKey(length: number): number {
  const words = keyWords;
  let hash = SEED;
  for (let position = 0; position < length; position++) {
    hash = Math.imul(hash ^ words[position], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

function grown(words: Int32Array, needed: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(needed, words.length * 2));
  larger.set(words);
  return larger;
}

/**
 * Maps keys to whole numbers. A key is an owner, such as a college, and the values in some slots. It is kept whole, in
 * typed arrays, because a `Map` of a million strings takes several times the memory and keeps the collector busy.
 */
export class KeyTable {
  size = 0;
  /** Pairs of a hash and where its key is in `keys`, or 0 when the pair is free. */
  private places: Int32Array;
  /** For each key: its number, its length, then its words. */
  private keys = new Int32Array(64);
  private keysEnd = 1;

  constructor(private readonly expected = 0) {
    this.places = new Int32Array(2 ** Math.ceil(Math.log2(expected * 3 + 16)));
  }

  get(owner: string, values: readonly string[], slots: readonly number[]): number {
    const length = pack(owner, values, slots);
    const at = this.places[this.placeOf(hashOfKey(length), length) + 1];
    return at === 0 ? ABSENT : this.keys[at];
  }

  /** Gives the number that the key already has. Where it has none, it gets `number` and the answer is ABSENT. */
  claim(owner: string, values: readonly string[], slots: readonly number[], number: number): number {
    const length = pack(owner, values, slots);
    const hash = hashOfKey(length);
    const place = this.placeOf(hash, length);
    if (this.places[place + 1] !== 0) return this.keys[this.places[place + 1]];

    const at = this.keysEnd;
    this.keysEnd += length + 2;
    if (this.keysEnd > this.keys.length) this.keys = grown(this.keys, this.roomForKeys());
    const { keys, places } = this;
    keys[at] = number;
    keys[at + 1] = length;
    for (let position = 0; position < length; position++) keys[at + 2 + position] = keyWords[position];
    places[place] = hash;
    places[place + 1] = at;
    if (++this.size * 3 > places.length) this.spread();
    return ABSENT;
  }

  /** Enough for the keys expected if they are of a usual length, which saves copying them as they come. */
  private roomForKeys(): number {
    return this.keysEnd + Math.max(this.expected - this.size, 0) * 16;
  }

  /** The place that holds the packed key, or the free one where it would go. */
  private placeOf(hash: number, length: number): number {
    const { places, keys } = this;
    const mask = places.length - 2;
    for (let place = (hash << 1) & mask; ; place = (place + 2) & mask) {
      const at = places[place + 1];
      if (at === 0) return place;
      if (places[place] !== hash || keys[at + 1] !== length) continue;
      let position = 0;
      while (position < length && keys[at + 2 + position] === keyWords[position]) position++;
      if (position === length) return place;
    }
  }

  private spread(): void {
    const old = this.places;
    const places = (this.places = new Int32Array(old.length * 4));
    const mask = places.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let place = (old[from] << 1) & mask;
      while (places[place + 1] !== 0) place = (place + 2) & mask;
      places[place] = old[from];
      places[place + 1] = old[from + 1];
    }
  }
}
