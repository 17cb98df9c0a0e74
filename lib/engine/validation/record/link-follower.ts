import type { Link, Row } from "@/lib/engine/rules/model";
import { type Lack, lackOf } from "../set/availability";
import { ABSENT } from "../set/key-table";
import { type LinkIndex, ownIdsOf } from "../set/link-index";
import type { LinkTable } from "../set/link-table";
import type { Plan } from "../set/plan";
import type { RecordReader } from "./record-reader";

interface Matches {
  rows: Row[];
  anyFaulty: boolean;
}

const NO_MATCHES: Matches = { rows: [], anyFaulty: false };

/** Follows one link from the reader's current record, and fills the slots of the elements that it brings. */
export class LinkFollower {
  lack: Lack | undefined;
  readonly ownIds: readonly string[];
  readonly ownSlots: readonly number[];
  readonly broughtSlots: readonly number[];
  readonly preferSlot: number;
  /** The record's side of the link is faulty, so nothing is known of its match. */
  skipped = false;
  /** The first entry with the record's values, which can stand for them. */
  first = ABSENT;
  /** That of the record found, or 0 when none in the set was. */
  ordinal = 0;

  private entry = ABSENT;
  /** Exports are sorted, so a record often asks for what the one before it did. */
  private readonly asked: { part: string | null; values: string[]; entry: number };
  private bringsFaults = true;
  private latest = { entry: ABSENT, matches: NO_MATCHES };
  private readonly table: LinkTable | undefined;
  private readonly broughtFields: readonly number[];
  private readonly preferField: number;
  private readonly matchesByEntry = new Map<number, Matches>();

  constructor(
    readonly link: Link,
    private readonly reader: RecordReader,
    private readonly plan: Plan,
    index: LinkIndex,
  ) {
    this.lack = lackOf(plan, link.to);
    this.table = this.lack ? undefined : index.tableOf(link);
    this.ownIds = ownIdsOf(link);
    this.ownSlots = reader.slotsOf(this.ownIds);
    this.asked = { part: null, values: this.ownIds.map(() => ""), entry: ABSENT };
    const fields = this.table?.fields ?? [];
    const brought = (link.many ? [] : (link.brings ?? [])).filter(
      (id) => reader.slotOf(id) >= reader.type.elements.length,
    );
    this.broughtSlots = reader.slotsOf(brought);
    this.broughtFields = brought.map((id) => fields.indexOf(id));
    this.preferSlot = link.prefer ? reader.slotOf(link.prefer) : -1;
    this.preferField = link.prefer ? fields.indexOf(link.prefer) : -1;
  }

  goesBy(slot: number): boolean {
    return slot === this.preferSlot || this.ownSlots.includes(slot);
  }

  /** What the record that was found has for the preferred element, where no match has the record's own value. */
  otherName(): string | undefined {
    if (this.entry === ABSENT) return undefined;
    const name = this.table!.valueOf(this.entry, this.preferField);
    return name === null || name === this.reader.values[this.preferSlot] ? undefined : name;
  }

  follow(part: string): void {
    const { reader, broughtSlots } = this;
    const table = this.lack ? undefined : this.table;
    this.skipped = reader.anyFaulty(this.ownSlots);
    let entry = (this.first = table && !this.skipped ? this.lookUp(table, part) : ABSENT);
    if (entry !== ABSENT && this.preferSlot >= 0 && table!.after(entry) !== ABSENT) entry = this.preferred(entry);
    if (entry === this.entry && !this.bringsFaults) return;
    this.entry = entry;
    this.ordinal = entry === ABSENT ? 0 : table!.ordinalOf(entry);
    this.bringsFaults = false;
    for (let position = 0; position < broughtSlots.length; position++) {
      const value = entry === ABSENT ? null : table!.valueOf(entry, this.broughtFields[position]);
      reader.values[broughtSlots[position]] = value ?? "";
      if (value !== null) continue;
      reader.markFaulty(broughtSlots[position]);
      this.bringsFaults = true;
    }
  }

  /** Whether the record names something that is not there. */
  isMissing(): boolean {
    if (this.entry !== ABSENT || this.skipped || this.reader.anyFaulty(this.ownSlots)) return false;
    return this.ownSlots.every((slot) => this.reader.values[slot] !== "");
  }

  related(): readonly Row[] {
    return this.matches().rows;
  }

  /** Whether an edit that reads the related records would be judging a fault already reported. */
  isUnreliable(): boolean {
    return this.skipped || this.matches().anyFaulty;
  }

  private lookUp(table: LinkTable, part: string): number {
    const { asked, ownSlots } = this;
    const { values } = this.reader;
    let isSame = part === asked.part;
    for (let position = 0; position < ownSlots.length; position++) {
      const value = values[ownSlots[position]];
      isSame &&= value === asked.values[position];
      if (!isSame) asked.values[position] = value;
    }
    if (isSame) return asked.entry;
    asked.part = part;
    return (asked.entry = table.find(part, this.plan.reporter, values, ownSlots));
  }

  private preferred(first: number): number {
    const wanted = this.reader.values[this.preferSlot];
    for (let entry = first; entry !== ABSENT; entry = this.table!.after(entry)) {
      if (this.table!.valueOf(entry, this.preferField) === wanted) return entry;
    }
    return first;
  }

  private matches(): Matches {
    if (this.entry === ABSENT) return NO_MATCHES;
    if (this.latest.entry === this.entry) return this.latest.matches;
    const matches = this.matchesByEntry.get(this.entry) ?? this.gather();
    // Most records have few relations and are asked about once or twice, so only long lists are worth keeping.
    if (matches.rows.length > 3) this.matchesByEntry.set(this.entry, matches);
    this.latest = { entry: this.entry, matches };
    return matches;
  }

  private gather(): Matches {
    const { link, table } = this;
    const matches: Matches = { rows: [], anyFaulty: false };
    for (let entry = this.entry; entry !== ABSENT; entry = link.many ? table!.after(entry) : ABSENT) {
      const row: Record<string, string> = {};
      for (const id of link.brings ?? []) {
        const value = table!.valueOf(entry, table!.fields.indexOf(id));
        row[id] = value ?? "";
        matches.anyFaulty ||= value === null;
      }
      matches.rows.push(row);
    }
    return matches;
  }
}
