import { hashText } from "./hash-text";
import { BLOCK_ROWS, type RecordRow } from "./lists";
import { listBlocks, type RowQuery } from "./read-blocks";
import { readIndex } from "./read-index";

/** Identifiers in clear, ready to be looked for in any number of results. */
export class People {
  readonly identifiers: ReadonlySet<string>;
  private readonly hashes: ReadonlySet<number>;
  /** Most hashes are ruled out by their last 16 bits, which is several times quicker than asking the set. */
  private readonly endings = new Uint8Array(1 << 16);

  constructor(identifiers: readonly string[]) {
    this.identifiers = new Set(identifiers);
    this.hashes = new Set(identifiers.map((identifier) => hashText(identifier)));
    for (const hash of this.hashes) this.endings[hash & 0xffff] = 1;
  }

  mayBeIn(index: Buffer, entry: number): boolean {
    for (let at = 4 * BLOCK_ROWS * entry, end = at + 4 * BLOCK_ROWS; at < end; at += 4) {
      if (this.endings[index[at] | (index[at + 1] << 8)] && this.hashes.has(index.readInt32LE(at))) return true;
    }
    return false;
  }
}

/** Gives a function that picks, of the query's blocks, those whose index has any of some people's hashes. */
export async function blockFinder(query: RowQuery<RecordRow>): Promise<(people: People) => number[]> {
  const firsts = await listBlocks(query);
  const index = await readIndex(query.resultId, `${query.list.name}/people`);
  return (people) =>
    firsts.filter((first) => {
      const found = index(first);
      return !found || people.mayBeIn(found.bytes, found.entry);
    });
}
