import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import type { RowEncoder } from "./row-encoder";

export interface CopyTable {
  name: string;
  columns: readonly string[];
}

const HEADER = Buffer.concat([Buffer.from("PGCOPY\n\xff\r\n\0", "latin1"), Buffer.alloc(8)]);
const TRAILER = Buffer.of(0xff, 0xff);
const COPIES_IN_HAND = 6;

/** Feeds rows to PostgreSQL in the background over one connection, with one COPY for each lot. */
export class CopyChannel {
  private readonly inHand: Promise<void>[] = [];
  /** Memory whose rows PostgreSQL has stored, to be filled again. Fresh memory costs page faults and collections. */
  private readonly spare: ArrayBufferLike[] = [];
  private readonly copied = new Map<CopyTable, number>();
  private failure?: Error;

  constructor(private readonly connection: pg.ClientBase) {}

  /** Empties the encoder. It returns before the rows are stored, unless the database has fallen behind. */
  async send(table: CopyTable, encoder: RowEncoder): Promise<void> {
    const rows = encoder.take(this.spare.pop());
    const previous = this.inHand.at(-1) ?? Promise.resolve();
    this.inHand.push(
      previous.then(() => this.copy(table, rows)).catch((error: Error) => void (this.failure ??= error)),
    );
    if (this.inHand.length > COPIES_IN_HAND) await this.inHand.shift();
    if (this.failure) throw this.failure;
  }

  /** Frees the connection for other statements, a rollback too. It must be called whatever has gone wrong. */
  async close(): Promise<void> {
    await this.inHand.at(-1);
  }

  /** After `close`: how many rows PostgreSQL says that it stored. */
  rowsStored(table: CopyTable): number {
    if (this.failure) throw this.failure;
    return this.copied.get(table) ?? 0;
  }

  private async copy(table: CopyTable, rows: Buffer): Promise<void> {
    if (this.failure) return;
    const columns = table.columns.map((column) => `"${column}"`).join(", ");
    const stream = this.connection.query(copyFrom(`COPY "${table.name}" (${columns}) FROM STDIN (FORMAT binary)`));
    const failed = new Promise<never>((_, reject) => stream.on("error", reject));
    // One call at a time: pg-copy-streams throws from an event handler if it has writes in hand when the server fails.
    for (const bytes of [HEADER, rows, TRAILER]) {
      await Promise.race([failed, new Promise((resolve) => stream.write(bytes, resolve))]);
    }
    await Promise.race([failed, new Promise((resolve) => stream.end(resolve))]);
    this.copied.set(table, (this.copied.get(table) ?? 0) + stream.rowCount);
    this.spare.push(rows.buffer);
  }
}
