import { grown } from "./grown";

const BLOCK_BITS = 10;
const IN_BLOCK = 2 ** BLOCK_BITS - 1;

/**
 * A long list of short texts, joined in blocks. A string for each would keep the collector busy, and could hold on to
 * the whole chunk of the file that it was cut from.
 */
export class TextList {
  private readonly blocks: string[] = [];
  private unjoined: (string | null)[] = [];
  /** Twice the offset at which each text ends in its block, and one more for a null. */
  private ends: Int32Array;
  private length = 0;
  private end = 0;

  constructor(expected = 0) {
    this.ends = new Int32Array(expected);
  }

  push(text: string | null): void {
    if (this.length === this.ends.length) this.ends = grown(this.ends, this.length + 1);
    if (text !== null) this.end += 2 * text.length;
    this.ends[this.length++] = text === null ? this.end + 1 : this.end;
    if (this.unjoined.push(text) <= IN_BLOCK) return;
    this.blocks.push(this.unjoined.join(""));
    this.unjoined = [];
    this.end = 0;
  }

  at(position: number): string | null {
    const block = position >> BLOCK_BITS;
    if (block === this.blocks.length) return this.unjoined[position & IN_BLOCK];
    const end = this.ends[position];
    if (end & 1) return null;
    return this.blocks[block].slice(position & IN_BLOCK ? this.ends[position - 1] >> 1 : 0, end >> 1);
  }
}
