import type pg from "pg";
import { keyOfChunk } from "@/lib/platform/crypto/sealed-chunks";
import { blockThread } from "./block-thread";
import { FILTER_BYTES } from "./bloom-filter";
import type { FinishedBlock } from "./finish-block";
import { BLOCK_ROWS, firstOf, INDEX_ROWS, type List } from "./lists";
import { writeColumns } from "./packed-rows";
import { placeOf, sealBlock } from "./sealed-block";

interface Waiting {
  list: string;
  first: number;
  tags: string[];
  rows: number;
  sealed: Promise<Uint8Array>;
}

const BLOCKS_PER_INSERT = 32;

/** Seals blocks on another thread, and inserts them in the background over one connection. */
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

  /** A block that is not made of rows. */
  put(list: string, first: number, bytes: Uint8Array | Promise<Uint8Array>): void {
    const sealed = Promise.resolve(bytes).then((given) => sealBlock(given, { resultId: this.resultId, list, first }));
    this.wait({ list, first, tags: [], rows: 0, sealed });
  }

  putRows<Row>(list: List<Row>, first: number, rows: readonly Row[]): Promise<FinishedBlock> {
    const { name, words, tokens, person } = list;
    const place = placeOf({ resultId: this.resultId, list: name, first });
    const columns = writeColumns(rows, list.columns);
    const finished = blockThread().finish({ columns, place, key: keyOfChunk(place), words, tokens, person });
    const tags = new Set<string | number>();
    for (const row of rows) list.addTags(row, tags);
    const sealed = finished.then((block) => block.sealed);
    this.wait({ list: name, first, tags: [...tags].map(String), rows: rows.length, sealed });
    return finished;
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
    blockThread().flush();
    await this.inserting.catch(() => {});
  }

  private wait(block: Waiting): void {
    block.sealed.catch(() => {});
    this.waiting.push(block);
  }

  /** Parameters carry bytes as they are, so this is as quick as COPY. */
  private async insert(blocks: Waiting[]): Promise<void> {
    blockThread().flush();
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
    this.filters = new IndexWriter(blocks, `${list.name}/words`, "filter", FILTER_BYTES);
    this.people = new IndexWriter(blocks, `${list.name}/people`, "people", 4 * BLOCK_ROWS);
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
    const finished = this.blocks.putRows(list, first, rows);
    // Those below zero can be reworded, so every search reads them.
    if (first < 0) return;
    this.filters.add(first, finished);
    if (list.person) this.people.add(first, finished);
  }
}

/** Gathers an entry of one size for each block of a list into blocks of their own. */
class IndexWriter {
  private first = 0;
  private entries: Promise<Uint8Array>[] = [];

  constructor(
    private readonly blocks: BlockWriter,
    private readonly name: string,
    private readonly part: "filter" | "people",
    private readonly entryBytes: number,
  ) {}

  /** `key` is the block's first. */
  add(key: number, block: Promise<FinishedBlock>): void {
    if (firstOf(key, INDEX_ROWS) !== this.first) this.finish();
    this.first = firstOf(key, INDEX_ROWS);
    const entry = block.then((finished) => finished[this.part]);
    entry.catch(() => {});
    this.entries[(key - this.first) / BLOCK_ROWS] = entry;
  }

  finish(): void {
    const { entries, entryBytes } = this;
    if (entries.length === 0) return;
    this.entries = [];
    const joined = Promise.all(entries).then((all) => {
      const bytes = Buffer.alloc(all.length * entryBytes);
      all.forEach((entry, at) => bytes.set(entry ?? [], at * entryBytes));
      return bytes;
    });
    this.blocks.put(this.name, this.first, joined);
  }
}
