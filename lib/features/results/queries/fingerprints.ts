import { Prisma } from "@/lib/platform/db/generated/client";
import { BEFORE_ALL } from "./cursor-page";
import { inParts, type OpenedResult } from "./open-result";
import { queryInOrder } from "./query-in-order";

/** What makes two findings the same one. Lines move, so they are no part of it. */
const IDENTITY = Prisma.sql`ROW(edit, college, record, key, person)`;
const BATCH = 25_000;
const BYTES_EACH = 16;

/**
 * A result's findings in order, each as its position, its bucket and a 64-bit hash of its identity. These are
 * much quicker to match than it is for PostgreSQL to group and sort the findings themselves.
 */
export class Fingerprints {
  readonly length: number;
  private readonly words: DataView;

  constructor(bytes: Buffer) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.length = bytes.length / BYTES_EACH;
  }

  static async read(where: OpenedResult["where"]): Promise<Fingerprints> {
    const batches: Uint8Array[] = [];
    for (let from = BEFORE_ALL; ;) {
      const [{ packed, last }] = await queryInOrder<{ packed: Uint8Array | null; last: number }>(Prisma.sql`
        SELECT string_agg(int4send(position) || int4send(bucket) || int8send(hash), '' ORDER BY position) AS packed,
          max(position) AS last
        FROM (
          SELECT position, bucket, hash_record_extended(${IDENTITY}, 0) AS hash FROM "Finding"
          WHERE "resultId" = ${where.resultId} AND position > ${from} AND ${inParts(where)}
          ORDER BY position LIMIT ${BATCH}
        ) batch`);
      if (!packed) return new Fingerprints(Buffer.concat(batches));
      batches.push(packed);
      from = last;
    }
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
    return this.words.getInt32(index * BYTES_EACH + 4 * word);
  }
}
