import { grown } from "./grown";
import type { Key } from "./key";

export const ABSENT = -1;

/** Only speed depends on it: no file can be made to collide on purpose. */
const SEED = Math.floor(Math.random() * 2 ** 30);
const FULLEST = 0.75;
/** Words set aside for each key that is expected. Memory that is never written costs nothing. */
const USUAL_WORDS = 16;
/** In words. Keys with one lead are compared one by one while they take no more. */
const LONGEST_RUN = 200;
/** Before each key's words stand its number and its length. */
const HEAD = 2;

function hashOf(words: Int32Array, from: number, length: number): number {
  let hash = SEED;
  for (let position = from; position < from + length; position++) {
    hash = Math.imul(hash ^ words[position], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** Scales a hash to an even position. */
const homeOf = (hash: number, places: Int32Array): number => ((hash >>> 0) * (places.length / 2 ** 32)) & ~1;

/**
 * Maps keys to whole numbers. Each key is kept whole, in typed arrays, because a `Map` of a million strings takes
 * several times the memory and keeps the collector busy. Each look into so large a hash table misses the processor's
 * cache, so keys are hashed only once the order that they come in no longer answers: exports are mostly sorted.
 */
export class KeyTable {
  private size = 0;
  /** In the order that they came. */
  private keys: Int32Array;
  private keysEnd = 1;
  /** Pairs of a hash and where its key is in `keys`, or 0 when the pair is free. */
  private places = new Int32Array(0);
  private placedEnd = 1;
  /** The first key with the greatest lead so far, and that lead's length. */
  private runStart = 0;
  private runLead = 0;
  private afterLastFound = 1;

  constructor(private readonly expected = 0) {
    this.keys = new Int32Array((expected + 1) * USUAL_WORDS);
  }

  get(key: Key): number {
    let at = this.afterLastFound;
    if (at === this.keysEnd || !this.holds(at, key)) at = this.lookUp(key);
    if (at === 0) return ABSENT;
    this.afterLastFound = at + HEAD + key.length;
    return this.keys[at];
  }

  /** Gives the number that the key already has. Where it has none, it gets `number` and the answer is ABSENT. */
  claim(key: Key, number: number): number {
    const lead = key.lead || key.length;
    const order = this.compareWithRun(key.words, lead);
    if (order > 0) [this.runStart, this.runLead] = [this.keysEnd, lead];
    else {
      const at = order === 0 && this.keysEnd - this.runStart <= LONGEST_RUN ? this.searchRun(key) : this.lookUp(key);
      if (at !== 0) return this.keys[at];
    }
    this.append(key, number);
    return ABSENT;
  }

  private append({ words, length }: Key, number: number): void {
    const at = this.keysEnd;
    this.keysEnd += HEAD + length;
    if (this.keysEnd > this.keys.length) this.keys = grown(this.keys, this.keysEnd);
    const { keys } = this;
    keys[at] = number;
    keys[at + 1] = length;
    for (let position = 0; position < length; position++) keys[at + HEAD + position] = words[position];
    this.size++;
  }

  private holds(at: number, { words, length }: Key): boolean {
    const { keys } = this;
    if (keys[at + 1] !== length) return false;
    for (let position = length - 1; position >= 0; position--)
      if (keys[at + HEAD + position] !== words[position]) return false;
    return true;
  }

  private compareWithRun(words: Int32Array, lead: number): number {
    const { keys, runStart, runLead } = this;
    for (let position = 0; position < lead && position < runLead; position++) {
      const known = keys[runStart + HEAD + position];
      if (words[position] !== known) return words[position] > known ? 1 : -1;
    }
    return lead - runLead;
  }

  /** Like `lookUp`, gives where the key is in `keys`, or 0. */
  private searchRun(key: Key): number {
    for (let at = this.runStart; at < this.keysEnd; at += HEAD + this.keys[at + 1]) if (this.holds(at, key)) return at;
    return 0;
  }

  private lookUp(key: Key): number {
    if (this.size === 0) return 0;
    if (this.placedEnd < this.keysEnd) this.placeRest();
    const { places } = this;
    const hash = hashOf(key.words, 0, key.length);
    for (let place = homeOf(hash, places); ; place = place + 2 === places.length ? 0 : place + 2) {
      const at = places[place + 1];
      if (at === 0 || (places[place] === hash && this.holds(at, key))) return at;
    }
  }

  private placeRest(): void {
    if (2 * this.size >= this.places.length * FULLEST) {
      const room = this.size <= this.expected ? this.expected : 3 * this.size;
      // Written now, because the system makes a page ready twice over when it is read before it is written.
      this.places = new Int32Array(2 * Math.ceil(room / FULLEST + 8)).fill(0);
      this.placedEnd = 1;
    }
    const { places, keys, keysEnd } = this;
    for (let at = this.placedEnd; at < keysEnd; at += HEAD + keys[at + 1]) {
      const hash = hashOf(keys, at + HEAD, keys[at + 1]);
      let place = homeOf(hash, places);
      while (places[place + 1] !== 0) place = place + 2 === places.length ? 0 : place + 2;
      places[place] = hash;
      places[place + 1] = at;
    }
    this.placedEnd = keysEnd;
  }
}
