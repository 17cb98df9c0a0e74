import type { CopyTable } from "@/lib/platform/db/copy/copy-channel";
import { RowEncoder } from "@/lib/platform/db/copy/row-encoder";
import { firstOfBlock } from "./block";
import { BloomFilter } from "./bloom-filter";

export const BLOCKS: CopyTable = { name: "Block", columns: ["resultId", "list", "first", "tags", "signature"] };

export interface OpenBlock {
  first: number;
  tags: Set<string | number>;
  filter: BloomFilter;
  holdsAnyWords: boolean;
}

/** Keeps one block of each list open, and encodes it when the list moves on. A list never goes back to a block. */
export class BlockEncoder {
  readonly rows = new RowEncoder();
  private readonly open = new Map<string, OpenBlock>();

  constructor(private readonly resultId: number) {}

  /** The block that takes this position or ordinal. */
  at(list: string, key: number): OpenBlock {
    const first = firstOfBlock(key);
    const last = this.open.get(list);
    if (last?.first === first) return last;
    if (last) this.encode(list, last);
    const block: OpenBlock = { first, tags: new Set(), filter: new BloomFilter(), holdsAnyWords: false };
    this.open.set(list, block);
    return block;
  }

  finish(): void {
    for (const [list, block] of this.open) this.encode(list, block);
    this.open.clear();
  }

  private encode(list: string, { first, tags, filter, holdsAnyWords }: OpenBlock): void {
    const { rows } = this;
    rows.row(BLOCKS.columns.length);
    rows.int(this.resultId);
    rows.text(list);
    rows.int(first);
    rows.textArray([...tags].map(String));
    rows.bytea(holdsAnyWords ? null : filter.bytes);
  }
}
