import { getRecordType } from "@/lib/dictionary";
import type { Link, RecordType, Row } from "@/lib/dictionary/model";
import { detach } from "../record/row-view";

/** A record that links lead to, cut down to what they need. */
export interface Entry {
  /** 0 for a row of a table that an admin loaded. */
  ordinal: number;
  /** In the order of the table's `fields`; null where the value is faulty. */
  values: (string | null)[];
  /** The next record with the same key. */
  next: Entry | undefined;
}

export const ownIdsOf = (link: Link): string[] => link.on.map((pair) => (typeof pair === "string" ? pair : pair[0]));
const otherIdsOf = (link: Link): string[] => link.on.map((pair) => (typeof pair === "string" ? pair : pair[1]));

/** Joins values into a key. No value holds a line break, so different values cannot give one key. */
export function keyOf(values: readonly string[], slots: readonly number[]): string {
  let key = slots.length > 0 ? values[slots[0]] : "";
  for (let position = 1; position < slots.length; position++) key += `\n${values[slots[position]]}`;
  return key;
}

/** The records of one type by one key, kept apart by college. */
export class LinkTable {
  readonly fields: string[] = [];
  /** Some link wants every match, so a repeated record would be counted twice. */
  many = false;
  private readonly byPart = new Map<string, Map<string, Entry>>();
  private readonly lasts = new Map<Entry, Entry>();
  private readonly isShared: boolean;

  constructor(
    readonly type: RecordType,
    readonly on: readonly string[],
  ) {
    this.isShared = Boolean(type.reference || type.districtWide);
  }

  add(part: string, key: string, ordinal: number, values: (string | null)[]): void {
    const owner = this.isShared ? "" : part;
    let entries = this.byPart.get(owner);
    if (!entries) this.byPart.set(owner, (entries = new Map()));
    const entry = { ordinal, values, next: undefined };
    const first = entries.get(key);
    if (!first) entries.set(detach(key), entry);
    else {
      (this.lasts.get(first) ?? first).next = entry;
      this.lasts.set(first, entry);
    }
  }

  addLoadedRows(rows: readonly Row[]): void {
    const positions = this.on.map((_, position) => position);
    for (const row of rows) {
      const key = keyOf(
        this.on.map((id) => row[id] ?? ""),
        positions,
      );
      this.add(
        "",
        key,
        0,
        this.fields.map((id) => row[id] ?? ""),
      );
    }
  }

  /** A record that could not be placed with a college is the sender's, and still counts as present. */
  find(part: string, sender: string, key: string): Entry | undefined {
    if (this.isShared) return this.byPart.get("")?.get(key);
    return this.byPart.get(part)?.get(key) ?? (part === sender ? undefined : this.byPart.get(sender)?.get(key));
  }
}

/** All that cross-file edits keep in memory: one table for each way that links look records up. */
export class LinkIndex {
  private readonly tables = new Map<string, LinkTable>();
  /** For links into a table that may hold only some colleges: those with at least one match. */
  private readonly covered = new Map<Link, Set<string>>();

  constructor(links: readonly Link[]) {
    for (const link of links) {
      const table = this.tableOf(link) ?? new LinkTable(getRecordType(link.to), otherIdsOf(link));
      this.tables.set(LinkIndex.signature(link), table);
      table.many ||= Boolean(link.many);
      for (const id of [link.prefer ?? [], link.brings ?? []].flat())
        if (!table.fields.includes(id)) table.fields.push(id);
    }
  }

  private static signature(link: Link): string {
    return [link.to, ...otherIdsOf(link)].join(" ");
  }

  tableOf(link: Link): LinkTable | undefined {
    return this.tables.get(LinkIndex.signature(link));
  }

  allTables(): LinkTable[] {
    return [...this.tables.values()];
  }

  coveredParts(link: Link): Set<string> {
    if (!this.covered.has(link)) this.covered.set(link, new Set());
    return this.covered.get(link)!;
  }
}
