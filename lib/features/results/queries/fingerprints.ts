import { BLOCK_ROWS, FINDINGS, type FindingRow } from "../blocks/lists";
import { listBlocks, readBlocks } from "../blocks/read-blocks";
import type { OpenedResult } from "./open-result";

const WORDS_EACH = 4;

/** A result's findings in order, each as its position, its bucket and a 64-bit hash of its identity. */
export class Fingerprints {
  readonly length: number;

  constructor(private readonly words: Int32Array) {
    this.length = words.length / WORDS_EACH;
  }

  static async read({ resultId, college }: OpenedResult["where"]): Promise<Fingerprints> {
    const query = { resultId, list: FINDINGS };
    const firsts = await listBlocks(query);
    const words = new Int32Array(WORDS_EACH * BLOCK_ROWS * firsts.length);
    let used = 0;
    for await (const block of readBlocks(query, firsts)) {
      block.forEach((row) => {
        if (college && !college.in.includes(row.college)) return;
        words[used] = row.position;
        words[used + 1] = row.bucket;
        hashIdentity(row, words, used + 2);
        used += WORDS_EACH;
      });
    }
    return new Fingerprints(words.slice(0, used));
  }

  position(index: number): number {
    return this.word(index, 0);
  }

  bucket(index: number): number {
    return this.word(index, 1);
  }

  /** 1 for each finding that `other` has too. Of three alike, where the other has one, only the first is matched. */
  matchedIn(other: Fingerprints): Uint8Array {
    // A hash table with open addressing. A Map of this many keys would take several times the memory.
    const mask = 2 ** Math.ceil(Math.log2(1.5 * other.length + 1)) - 1;
    const holders = new Int32Array(mask + 1).fill(-1);
    const unmatched = new Int32Array(mask + 1);
    function slotOf(side: Fingerprints, index: number): number {
      const high = side.word(index, 2);
      const low = side.word(index, 3);
      for (let slot = low & mask; ; slot = (slot + 1) & mask) {
        const holder = holders[slot];
        if (holder < 0 || (other.word(holder, 2) === high && other.word(holder, 3) === low)) return slot;
      }
    }

    for (let index = 0; index < other.length; index++) {
      const slot = slotOf(other, index);
      holders[slot] = index;
      unmatched[slot]++;
    }
    return new Uint8Array(this.length).map((_, index) => Number(unmatched[slotOf(this, index)]-- > 0));
  }

  private word(index: number, word: number): number {
    return this.words[index * WORDS_EACH + word];
  }
}

/** What makes two findings the same one. Lines move, so they are no part of it. */
function hashIdentity({ edit, college, record, key, person }: FindingRow, words: Int32Array, at: number): void {
  let [high, low] = [0x811c9dc5 | 0, 0];
  for (const text of [edit, college, record ?? "", key, person]) {
    // One past the end gives 0, which parts each text from the next.
    for (let index = 0; index <= text.length; index++) {
      const unit = index < text.length ? text.charCodeAt(index) : 0;
      high = Math.imul(high ^ unit, 0x01000193);
      low = Math.imul(low + unit + 1, 0x9e3779b1);
      low ^= low >>> 15;
    }
  }
  words[at] = high;
  words[at + 1] = low;
}
