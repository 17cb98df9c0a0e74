import type { Link, Row } from "@/lib/dictionary/model";
import { type Lack, lackOf } from "../set/availability";
import { type Entry, keyOf, type LinkIndex, type LinkTable, ownIdsOf } from "../set/link-index";
import type { Plan } from "../set/plan";
import type { RecordReader } from "./record-reader";

interface Matches {
  rows: Row[];
  anyFaulty: boolean;
}

const NO_MATCHES: Matches = { rows: [], anyFaulty: false };

/** Follows one link from the reader's current record, and fills the slots of the elements that it brings. */
export class LinkFollower {
  readonly lack: Lack | undefined;
  readonly ownIds: readonly string[];
  readonly broughtSlots: readonly number[];
  entry: Entry | undefined;
  /** The record's side of the link is faulty, so nothing is known of its match. */
  skipped = false;

  private readonly table: LinkTable | undefined;
  private readonly ownSlots: readonly number[];
  private readonly broughtFields: readonly number[];
  private readonly preferSlot: number;
  private readonly preferField: number;
  private readonly matchesByEntry = new WeakMap<Entry, Matches>();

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
    const fields = this.table?.fields ?? [];
    const brought = (link.many ? [] : (link.brings ?? [])).filter(
      (id) => reader.slotOf(id) >= reader.type.elements.length,
    );
    this.broughtSlots = reader.slotsOf(brought);
    this.broughtFields = brought.map((id) => fields.indexOf(id));
    this.preferSlot = link.prefer ? reader.slotOf(link.prefer) : -1;
    this.preferField = link.prefer ? fields.indexOf(link.prefer) : -1;
  }

  follow(part: string): void {
    const { values, faulty } = this.reader;
    this.skipped = this.reader.anyFaulty(this.ownSlots);
    const first = this.skipped ? undefined : this.table?.find(part, this.plan.reporter, keyOf(values, this.ownSlots));
    const entry = (this.entry = first?.next && this.preferSlot >= 0 ? this.preferred(first) : first);
    for (let position = 0; position < this.broughtSlots.length; position++) {
      const value = entry ? entry.values[this.broughtFields[position]] : null;
      values[this.broughtSlots[position]] = value ?? "";
      faulty[this.broughtSlots[position]] = value === null ? 1 : 0;
    }
  }

  /** Whether the record names something that is not there. */
  isMissing(): boolean {
    if (this.entry || this.skipped || this.reader.anyFaulty(this.ownSlots)) return false;
    return this.ownSlots.every((slot) => this.reader.values[slot] !== "");
  }

  related(): readonly Row[] {
    return this.matches().rows;
  }

  /** Whether an edit that reads the related records would be judging a fault already reported. */
  isUnreliable(): boolean {
    return this.skipped || this.matches().anyFaulty;
  }

  private preferred(first: Entry): Entry {
    const wanted = this.reader.values[this.preferSlot];
    for (let entry: Entry | undefined = first; entry; entry = entry.next) {
      if (entry.values[this.preferField] === wanted) return entry;
    }
    return first;
  }

  private matches(): Matches {
    if (!this.entry) return NO_MATCHES;
    const known = this.matchesByEntry.get(this.entry);
    if (known) return known;

    const brought = (this.link.brings ?? []).map((id) => [id, this.table!.fields.indexOf(id)] as const);
    const matches: Matches = { rows: [], anyFaulty: false };
    for (let entry: Entry | undefined = this.entry; entry; entry = this.link.many ? entry.next : undefined) {
      const { values } = entry;
      matches.rows.push(Object.fromEntries(brought.map(([id, field]) => [id, values[field] ?? ""])));
      matches.anyFaulty ||= brought.some(([, field]) => values[field] === null);
    }
    // Most records have few relations and are asked about once or twice, so only long lists are worth keeping.
    if (matches.rows.length > 3) this.matchesByEntry.set(this.entry, matches);
    return matches;
  }
}
