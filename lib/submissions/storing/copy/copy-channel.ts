import { setImmediate as nextTurn } from "node:timers/promises";
import type pg from "pg";
import { from as copyFrom, type CopyStreamQuery } from "pg-copy-streams";

export interface CopyTable {
  name: string;
  columns: readonly string[];
}

const HEADER = Buffer.concat([Buffer.from("PGCOPY\n\xff\r\n\0", "latin1"), Buffer.alloc(8)]);
const TRAILER = Buffer.of(0xff, 0xff);
const WRITES_IN_FLIGHT = 8;

/**
 * Feeds rows to PostgreSQL in the background over one connection, keeping a COPY open until the table changes.
 * It makes one call on the stream at a time, because pg-copy-streams throws from an event handler if it has
 * writes in hand when the server reports an error.
 */
export class CopyChannel {
  private open?: { table: CopyTable; stream: CopyStreamQuery };
  private readonly inFlight: Promise<void>[] = [];
  private readonly copied = new Map<CopyTable, number>();
  private failure?: Error;
  private interrupt?: (error: Error) => void;

  constructor(private readonly connection: pg.ClientBase) {}

  /** Returns before the rows are stored, unless the database has fallen behind. */
  async send(table: CopyTable, rows: Buffer): Promise<void> {
    this.inTurn(async () => {
      if (this.open?.table !== table) await this.begin(table);
      await this.call((stream, done) => stream.write(rows, done));
    });
    await (this.inFlight.length > WRITES_IN_FLIGHT ? this.inFlight.shift() : nextTurn());
    if (this.failure) throw this.failure;
  }

  /** Frees the connection for other statements, a rollback too. It must be called whatever has gone wrong. */
  async close(): Promise<void> {
    this.inTurn(() => this.end());
    await Promise.all(this.inFlight);
  }

  /** After `close`: how many rows PostgreSQL says that it stored. */
  rowsStored(table: CopyTable): number {
    if (this.failure) throw this.failure;
    return this.copied.get(table) ?? 0;
  }

  private inTurn(step: () => Promise<void>): void {
    const previous = this.inFlight.at(-1) ?? Promise.resolve();
    this.inFlight.push(previous.then(step).catch((error: Error) => void (this.failure ??= error)));
  }

  private async begin(table: CopyTable): Promise<void> {
    await this.end();
    if (this.failure) throw this.failure;
    const columns = table.columns.map((column) => `"${column}"`).join(", ");
    const stream = copyFrom(`COPY "${table.name}" (${columns}) FROM STDIN (FORMAT binary)`);
    stream.on("error", (error) => {
      this.failure ??= error;
      this.interrupt?.(error);
    });
    this.open = { table, stream: this.connection.query(stream) };
    await this.call((opened, done) => opened.write(HEADER, done));
  }

  private async end(): Promise<void> {
    if (!this.open) return;
    const { table, stream } = this.open;
    await this.call((_, done) => stream.write(TRAILER, done));
    await this.call((_, done) => stream.end(done));
    this.copied.set(table, (this.copied.get(table) ?? 0) + stream.rowCount);
    this.open = undefined;
  }

  private call(act: (stream: CopyStreamQuery, done: (error?: Error | null) => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.interrupt = reject;
      act(this.open!.stream, (error) => (error ? reject(error) : resolve()));
    });
  }
}
