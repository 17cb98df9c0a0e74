import type { RecordType, Row } from "@/lib/engine/rules/model";
import { grown } from "./grown";
import { Key } from "./key";
import { ABSENT, KeyTable } from "./key-table";
import { TextList } from "./text-list";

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
  /** For each entry: its ordinal, and the next entry with its key. */
  private chains: Int32Array;
  /** For each entry, the values of `fields`. */
  private readonly values: TextList;
  private size = 0;
  /** Its records serve every college alike. */
  readonly isShared: boolean;

  constructor(
    readonly type: RecordType,
    readonly on: readonly string[],
    expected = 0,
  ) {
    this.isShared = Boolean(type.reference ? !type.collegeElement : type.districtWide);
    this.firsts = new KeyTable(expected);
    this.chains = new Int32Array(2 * expected);
    this.values = new TextList(expected);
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
    if (2 * this.size > this.chains.length) this.chains = grown(this.chains, 2 * this.size);
    const { chains } = this;
    chains[2 * entry] = ordinal;
    chains[2 * entry + 1] = ABSENT;
    for (const value of brought) this.values.push(value);
    const first = this.firsts.claim(this.key.start(this.isShared ? "" : part).addValues(values, keySlots), entry);
    if (first === ABSENT) return entry;
    chains[2 * (this.lasts.get(first) ?? first) + 1] = entry;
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
    return this.chains[2 * entry];
  }

  /** The next entry with the same key. */
  after(entry: number): number {
    return this.chains[2 * entry + 1];
  }

  valueOf(entry: number, field: number): string | null {
    return this.values.at(entry * this.fields.length + field);
  }
}
