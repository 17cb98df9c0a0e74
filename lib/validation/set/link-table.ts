import type { RecordType, Row } from "@/lib/dictionary/model";
import { ABSENT, KeyTable } from "./key-table";

/** Where an entry's cells are, counted from its start. Its fields follow. */
const [ORDINAL, NEXT, FIELDS] = [0, 1, 2];

/**
 * The records of one type by one key, kept apart by college and cut down to what links need. An entry is a position
 * in one flat list, or ABSENT.
 */
export class LinkTable {
  readonly fields: string[] = [];
  /** Some link wants every match, so a repeated record would be counted twice. */
  many = false;
  private readonly firsts: KeyTable;
  private readonly lasts = new Map<number, number>();
  private readonly cells: (string | number | null)[] = [];
  private readonly isShared: boolean;

  constructor(
    readonly type: RecordType,
    readonly on: readonly string[],
    expected = 0,
  ) {
    this.isShared = Boolean(type.reference || type.districtWide);
    this.firsts = new KeyTable(expected);
  }

  /** `brought` is in the order of `fields`, with null where a value is faulty. */
  add(
    part: string,
    values: readonly string[],
    keySlots: readonly number[],
    ordinal: number,
    brought: readonly (string | null)[],
  ): void {
    const { cells } = this;
    const entry = cells.length;
    cells.push(ordinal, ABSENT);
    for (const value of brought) cells.push(value);
    const first = this.firsts.claim(this.isShared ? "" : part, values, keySlots, entry);
    if (first === ABSENT) return;
    cells[(this.lasts.get(first) ?? first) + NEXT] = entry;
    this.lasts.set(first, entry);
  }

  addLoadedRows(rows: readonly Row[]): void {
    const keySlots = this.on.map((_, position) => position);
    const pick = (row: Row, ids: readonly string[]): string[] => ids.map((id) => row[id] ?? "");
    for (const row of rows) this.add("", pick(row, this.on), keySlots, 0, pick(row, this.fields));
  }

  /** A record that could not be placed with a college is the sender's, and still counts as present. */
  find(part: string, sender: string, values: readonly string[], keySlots: readonly number[]): number {
    const entry = this.firsts.get(this.isShared ? "" : part, values, keySlots);
    return entry !== ABSENT || this.isShared || part === sender ? entry : this.firsts.get(sender, values, keySlots);
  }

  /** 0 for a row of a table that an admin loaded. */
  ordinalOf(entry: number): number {
    return this.cells[entry + ORDINAL] as number;
  }

  /** The next entry with the same key. */
  after(entry: number): number {
    return this.cells[entry + NEXT] as number;
  }

  valueOf(entry: number, field: number): string | null {
    return this.cells[entry + FIELDS + field] as string | null;
  }
}
