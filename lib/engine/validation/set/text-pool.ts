import { grown } from "./grown";

const BLOCK_BITS = 10;
const IN_BLOCK = 2 ** BLOCK_BITS - 1;
/** A field with more different values than this is no list of codes. */
const MOST_SHARED = 1000;
/** A longer string holds on to the whole chunk of the file that it was cut from. */
const LONGEST_SHARED = 12;

/**
 * Holds very many short texts, each by a number. A field's few codes are kept once each. The rest are joined in blocks,
 * since a string for each would keep the collector busy.
 */
export class TextPool {
  private readonly shared: (string | null)[] = [null];
  private readonly sharedByField: Map<string, number>[] = [];
  private readonly blocks: string[] = [];
  private unjoined: string[] = [];
  /** The offset at which each text ends in its block. */
  private ends = new Int32Array(0);
  private length = 0;
  private end = 0;

  add(text: string | null, field: number): number {
    if (text === null) return 0;
    const known = (this.sharedByField[field] ??= new Map());
    if (known.size === MOST_SHARED || text.length > LONGEST_SHARED) return ~this.join(text);
    let number = known.get(text);
    if (number === undefined) known.set(text, (number = this.shared.push(text) - 1));
    return number;
  }

  at(number: number): string | null {
    if (number >= 0) return this.shared[number];
    const position = ~number;
    const block = position >> BLOCK_BITS;
    if (block === this.blocks.length) return this.unjoined[position & IN_BLOCK];
    return this.blocks[block].slice(position & IN_BLOCK ? this.ends[position - 1] : 0, this.ends[position]);
  }

  private join(text: string): number {
    if (this.length === this.ends.length) this.ends = grown(this.ends, this.length + 1);
    this.ends[this.length] = this.end += text.length;
    if (this.unjoined.push(text) > IN_BLOCK) {
      this.blocks.push(this.unjoined.join(""));
      this.unjoined = [];
      this.end = 0;
    }
    return this.length++;
  }
}
