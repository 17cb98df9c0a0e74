import { grown } from "./grown";
import type { Key } from "./key";

export const ABSENT = -1;

const FULLEST = 0.75;
/** Words set aside for each key that is expected. Memory that is never written costs nothing. */
const USUAL_WORDS = 16;

/** Written now, because the system makes a page ready twice over when it is read before it is written. */
const emptyPlaces = (keys: number): Int32Array => new Int32Array(2 * Math.ceil(keys / FULLEST + 8)).fill(0);

/** Scales a hash to an even position. */
const homeOf = (hash: number, places: Int32Array): number => ((hash >>> 0) * (places.length / 2 ** 32)) & ~1;

/**
 * Maps keys to whole numbers. Each key is kept whole, in typed arrays, because a `Map` of a million strings takes
 * several times the memory and keeps the collector busy.
 */
export class KeyTable {
  private size = 0;
  /** Pairs of a hash and where its key is in `keys`, or 0 when the pair is free. */
  private places: Int32Array;
  /** For each key: its number, its length, then its words. */
  private keys: Int32Array;
  private keysEnd = 1;

  constructor(expected = 0) {
    this.places = emptyPlaces(expected);
    this.keys = new Int32Array((expected + 1) * USUAL_WORDS);
  }

  get(key: Key): number {
    const at = this.places[this.placeOf(key, key.hash()) + 1];
    return at === 0 ? ABSENT : this.keys[at];
  }

  /** Gives the number that the key already has. Where it has none, it gets `number` and the answer is ABSENT. */
  claim(key: Key, number: number): number {
    const hash = key.hash();
    const place = this.placeOf(key, hash);
    if (this.places[place + 1] !== 0) return this.keys[this.places[place + 1]];

    const { words, length } = key;
    const at = this.keysEnd;
    this.keysEnd += length + 2;
    if (this.keysEnd > this.keys.length) this.keys = grown(this.keys, this.keysEnd);
    const { keys, places } = this;
    keys[at] = number;
    keys[at + 1] = length;
    for (let position = 0; position < length; position++) keys[at + 2 + position] = words[position];
    places[place] = hash;
    places[place + 1] = at;
    if (++this.size * 2 > places.length * FULLEST) this.spread();
    return ABSENT;
  }

  /** The place that holds the key, or the free one where it would go. */
  private placeOf({ words, length }: Key, hash: number): number {
    const { places, keys } = this;
    for (let place = homeOf(hash, places); ; place = place + 2 === places.length ? 0 : place + 2) {
      const at = places[place + 1];
      if (at === 0) return place;
      if (places[place] !== hash || keys[at + 1] !== length) continue;
      let position = 0;
      while (position < length && keys[at + 2 + position] === words[position]) position++;
      if (position === length) return place;
    }
  }

  private spread(): void {
    const old = this.places;
    const places = (this.places = emptyPlaces(this.size * 4));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let place = homeOf(old[from], places);
      while (places[place + 1] !== 0) place = (place + 2) % places.length;
      places[place] = old[from];
      places[place + 1] = old[from + 1];
    }
  }
}
