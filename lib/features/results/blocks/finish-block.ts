import { sealChunkWith, type ChunkPlace } from "@/lib/platform/crypto/sealed-chunks";
import { BloomFilter } from "./bloom-filter";
import { hashText } from "./hash-text";
import { joinColumns, PackedRows } from "./packed-rows";

export interface UnfinishedBlock {
  /** As `writeColumns` gives them. */
  columns: string[];
  place: ChunkPlace;
  key: Uint8Array;
  /** The columns to index, as a list names them. */
  words: readonly string[];
  tokens: readonly string[];
  person?: string;
}

export interface FinishedBlock {
  sealed: Uint8Array;
  filter: Uint8Array;
  /** The hash of each row's person. */
  people: Uint8Array;
}

/** For one block after another. Memory outside the heap is freed late, and would pile up. */
const room = Buffer.allocUnsafe(1 << 20);

/** All the work on a block that does not need its rows as objects. */
export function finishBlock({ columns, place, key, words, tokens, person }: UnfinishedBlock): FinishedBlock {
  const bytes = joinColumns(columns, room);
  const packed = new PackedRows<Record<string, string>>(bytes);
  const filter = new BloomFilter();
  for (const column of words) filter.addWords(packed.bytesOf(column));
  for (const column of tokens) filter.addTokens(packed.bytesOf(column));
  const people = Buffer.alloc(person ? 4 * packed.length : 0);
  for (let index = 0; index < people.length / 4; index++)
    people.writeInt32LE(hashText(packed.column(person!)(index)), 4 * index);
  // A view would take the whole of its buffer to the other thread.
  return { sealed: new Uint8Array(sealChunkWith(key, bytes, place)), filter: filter.bytes, people };
}
