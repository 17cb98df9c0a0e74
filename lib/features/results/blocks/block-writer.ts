import type pg from "pg";
import { BloomFilter, FILTER_BYTES } from "./bloom-filter";
import { hashText } from "./hash-text";
import { BLOCK_ROWS, firstOf, INDEX_ROWS, type List } from "./lists";
import { PackedRows, packRows } from "./packed-rows";
import { sealBlock } from "./sealed-block";

interface Waiting {
  list: string;
  first: number;
  tags: string[];
  rows: number;
  sealed: Promise<Buffer>;
}

const BLOCKS_PER_INSERT = 32;

/** Seals blocks on other threads, and inserts them in the background over one connection. */
export class BlockWriter {
  private readonly lists: Pick<ListWriter<unknown>, "finish">[] = [];
  private readonly stored = new Map<string, number>();
  private waiting: Waiting[] = [];
  private inserting: Promise<void> = Promise.resolve();

  constructor(
    private readonly connection: pg.ClientBase,
    private readonly resultId: number,
  ) {}

  open<Row>(list: List<Row>): ListWriter<Row> {
    const writer = new ListWriter(this, list);
    this.lists.push(writer);
    return writer;
  }

  put(list: string, first: number, bytes: Uint8Array, tags: string[] = [], rows = 0): void {
    const sealed = sealBlock(bytes, { resultId: this.resultId, list, first });
    sealed.catch(() => {});
    this.waiting.push({ list, first, tags, rows, sealed });
  }

  /** It returns before the blocks are stored, unless the database has fallen behind. */
  async send(least = BLOCKS_PER_INSERT): Promise<void> {
    while (this.waiting.length >= least) {
      await this.inserting;
      this.inserting = this.insert(this.waiting.splice(0, 2 * BLOCKS_PER_INSERT));
      this.inserting.catch(() => {});
    }
  }

  /** Stores all that is left, and gives the number of rows that each list has in the database. */
  async finish(): Promise<Map<string, number>> {
    for (const list of this.lists) list.finish();
    await this.send(1);
    await this.inserting;
    return this.stored;
  }

  /** Frees the connection for other statements, a rollback too. It must be called whatever has gone wrong. */
  async close(): Promise<void> {
    await this.inserting.catch(() => {});
  }

  /** Parameters carry bytes as they are, so this is as quick as COPY. */
  private async insert(blocks: Waiting[]): Promise<void> {
    const sealed = await Promise.all(blocks.map((block) => block.sealed));
    const tuples = blocks.map((_, index) => `($1, ${[2, 3, 4, 5].map((column) => `$${4 * index + column}`).join()})`);
    await this.connection.query(
      `INSERT INTO "SealedBlock" ("resultId", list, first, tags, sealed) VALUES ${tuples.join()}`,
      [this.resultId, ...blocks.flatMap(({ list, first, tags }, index) => [list, first, tags, sealed[index]])],
    );
    for (const { list, rows } of blocks) this.stored.set(list, (this.stored.get(list) ?? 0) + rows);
  }
}

/** Takes one list's rows in the order of their keys, apart from those below zero, which may come last. */
export class ListWriter<Row> {
  private rows: Row[] = [];
  private first = 0;
  private readonly filters: IndexWriter;
  private readonly people: IndexWriter;

  constructor(
    private readonly blocks: BlockWriter,
    private readonly list: List<Row>,
  ) {
    this.filters = new IndexWriter(blocks, `${list.name}/words`, FILTER_BYTES);
    this.people = new IndexWriter(blocks, `${list.name}/people`, 4 * BLOCK_ROWS);
  }

  add(key: number, row: Row): void {
    const first = firstOf(key, BLOCK_ROWS);
    if (first !== this.first) this.endBlock();
    this.first = first;
    this.rows.push(row);
  }

  finish(): void {
    this.endBlock();
    this.filters.finish();
    this.people.finish();
  }

  private endBlock(): void {
    const { list, first, rows } = this;
    if (rows.length === 0) return;
    this.rows = [];
    const tags = new Set<string | number>();
    for (const row of rows) list.addTags(row, tags);
    const bytes = packRows(rows, list.columns);
    this.blocks.put(list.name, first, bytes, [...tags].map(String), rows.length);
    // Those below zero can be reworded, so every search reads them.
    if (first < 0) return;

    const packed = new PackedRows<Row>(bytes);
    const filter = new BloomFilter();
    for (const column of list.words) filter.addWords(packed.json(column));
    for (const column of list.tokens) filter.addTokens(packed.json(column));
    this.filters.entryOf(first).set(filter.bytes);
    if (!list.personOf) return;
    const hashes = this.people.entryOf(first);
    rows.forEach((row, index) => hashes.writeInt32LE(hashText(list.personOf!(row)), 4 * index));
  }
}

/** Gathers an entry of one size for each block of a list into blocks of their own. */
class IndexWriter {
  private first = 0;
  private bytes = Buffer.alloc(0);
  private used = 0;

  constructor(
    private readonly blocks: BlockWriter,
    private readonly name: string,
    private readonly entryBytes: number,
  ) {}

  /** The bytes to fill for the block that starts at this key. */
  entryOf(key: number): Buffer {
    if (firstOf(key, INDEX_ROWS) !== this.first) this.finish();
    if (this.used === 0) this.bytes = Buffer.alloc((INDEX_ROWS / BLOCK_ROWS) * this.entryBytes);
    this.first = firstOf(key, INDEX_ROWS);
    this.used = ((key - this.first) / BLOCK_ROWS + 1) * this.entryBytes;
    return this.bytes.subarray(this.used - this.entryBytes, this.used);
  }

  finish(): void {
    if (this.used > 0) this.blocks.put(this.name, this.first, this.bytes.subarray(0, this.used));
    this.used = 0;
  }
}
