import type { RecordType, Row } from "@/lib/engine/rules/model";
import { grown } from "./grown";
import { Key } from "./key";
import { ABSENT, KeyTable } from "./key-table";
import { TextPool } from "./text-pool";

const [ORDINAL, NEXT, FIELDS] = [0, 1, 2];

/**
 * The records of one type by one key, kept apart by college and cut down to what links need. An entry is a record's
 * position in the table, or ABSENT.
 */
export class LinkTable {
  readonly fields: string[] = [];
  /** Some link wants every match, so a repeated record would be counted twice. */
  many = false;
  private readonly key = new Key();
  private readonly firsts: KeyTable;
  private readonly lasts = new Map<number, number>();
  /** For each entry: its ordinal, the next entry with its key, and the place in `texts` of each of its `fields`. */
  private entries = new Int32Array(0);
  private readonly texts = new TextPool();
  private size = 0;
  /** Its records serve every college alike. */
  readonly isShared: boolean;

  constructor(
    readonly type: RecordType,
    readonly on: readonly string[],
    private readonly expected = 0,
  ) {
    this.isShared = Boolean(type.reference ? !type.collegeElement : type.districtWide);
    this.firsts = new KeyTable(expected);
  }

  /** `brought` is in the order of `fields`, with null where a value is faulty. Gives the new entry. */
  add(
    part: string,
    values: readonly string[],
    keySlots: readonly number[],
    ordinal: number,
    brought: readonly (string | null)[],
  ): number {
    const entry = this.size++;
    const at = this.startOf(entry);
    if (this.startOf(this.size) > this.entries.length)
      this.entries = grown(this.entries, this.startOf(Math.max(this.size, this.expected)));
    const { entries } = this;
    entries[at + ORDINAL] = ordinal;
    entries[at + NEXT] = ABSENT;
    for (let field = 0; field < brought.length; field++)
      entries[at + FIELDS + field] = this.texts.add(brought[field], field);
    const first = this.firsts.claim(this.key.start(this.isShared ? "" : part).addValues(values, keySlots), entry);
    if (first === ABSENT) return entry;
    entries[this.startOf(this.lasts.get(first) ?? first) + NEXT] = entry;
    this.lasts.set(first, entry);
    return entry;
  }

  /** Lets a record be found by another key too. */
  addAlias(part: string, key: readonly string[], entry: number): void {
    const brought = this.fields.map((_, field) => this.valueOf(entry, field));
    this.add(part, key, [...key.keys()], this.ordinalOf(entry), brought);
  }

  /** `partOf` gives "" for a row that is no known college's. */
  addLoadedRows(rows: readonly Row[], partOf: (row: Row) => string): void {
    const keySlots = [...this.on.keys()];
    const pick = (row: Row, ids: readonly string[]): string[] => ids.map((id) => row[id] ?? "");
    for (const row of rows) this.add(partOf(row), pick(row, this.on), keySlots, 0, pick(row, this.fields));
  }

  /** A record that could not be placed with a college is the sender's, or everyone's, and still counts as present. */
  find(part: string, sender: string, values: readonly string[], keySlots: readonly number[]): number {
    const { firsts, key, isShared } = this;
    const entry = firsts.get(key.start(isShared ? "" : part).addValues(values, keySlots));
    if (entry !== ABSENT || isShared) return entry;
    const unplaced = this.type.reference ? "" : sender;
    return part === unplaced ? entry : firsts.get(key.start(unplaced).addValues(values, keySlots));
  }

  /** 0 for what has no place among the set's records, such as a row of a table that an admin loaded. */
  ordinalOf(entry: number): number {
    return this.entries[this.startOf(entry) + ORDINAL];
  }

  /** The next entry with the same key. */
  after(entry: number): number {
    return this.entries[this.startOf(entry) + NEXT];
  }

  valueOf(entry: number, field: number): string | null {
    return this.texts.at(this.entries[this.startOf(entry) + FIELDS + field]);
  }

  private startOf(entry: number): number {
    return entry * (FIELDS + this.fields.length);
  }
}
