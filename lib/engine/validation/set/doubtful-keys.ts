/** A record whose key is faulty or shifted is still there for those that refer to it, when only it can be meant. */
import type { Link, RecordType } from "@/lib/engine/rules/model";
import type { RawRecord } from "@/lib/engine/intake/types";
import { RecordReader } from "../record/record-reader";
import { ABSENT } from "./key-table";
import { type LinkIndex, ownIdsOf } from "./link-index";
import type { LinkTable } from "./link-table";
import { partOf, type Plan } from "./plan";

export interface DoubtfulRecord {
  part: string;
  /** Its entries in the table, and the key of each. */
  entries: number[];
  readings: string[][];
  /** Which of the key's values are in doubt. */
  inDoubt: boolean[];
  /** The most characters by which they may be off. */
  reach: number;
  /** They failed their checks, so they could be anything at all. */
  isWrong: boolean;
}

/** A key that records ask for, and none has. */
interface Wanted {
  part: string;
  values: string[];
  /** The field by which the link prefers one match to another, and the value asked for. */
  preferred?: [field: number, value: string];
}

/** With more than these, the fault is in the export, and that is what the report says. */
const MOST_DOUBTFUL = 200;
const MOST_WANTED = 1000;
const LONGEST_COMPARED = 24;
/** Stands for a value that is nothing like the one wanted. */
const FAR = 100;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(row[j + 1] + 1, next[j] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** The lower, the likelier that the record is the one wanted. Infinity when it cannot be. */
function distance(table: LinkTable, record: DoubtfulRecord, { values, preferred }: Wanted): number {
  let total = 0;
  for (const [at, value] of values.entries()) {
    const readings = record.readings.map((reading) => reading[at]);
    if (readings.includes(value)) continue;
    if (!record.inDoubt[at]) return Infinity;
    const simple = (text: string): string => text.slice(0, LONGEST_COMPARED).toUpperCase();
    const least = Math.min(...readings.map((reading) => editDistance(simple(reading), simple(value))));
    total += least <= record.reach ? least : record.isWrong ? FAR : Infinity;
  }
  const own = preferred && table.valueOf(record.entries[0], preferred[0]);
  if (!own || own === preferred[1]) return total;
  return total < FAR ? total + 2 * FAR : Infinity;
}

/** Pairs each record with the key that it is nearer to than any other, where no other record is as near. */
function adopt(table: LinkTable, records: DoubtfulRecord[], wanted: Wanted[], sender: string): void {
  let pairs = records.flatMap((record) =>
    wanted
      .filter(({ part }) => table.isShared || part === record.part || record.part === sender)
      .map((key) => ({ record, key, far: distance(table, record, key) }))
      .filter(({ far }) => far < Infinity),
  );
  pairs.sort((a, b) => a.far - b.far);
  while (pairs.length > 0) {
    const [{ record, key, far }] = pairs;
    const isRival = (pair: (typeof pairs)[number]): boolean => pair.record === record || pair.key === key;
    const ties = pairs.filter((pair) => isRival(pair) && pair.far === far);
    if (ties.length === 1) table.addAlias(key.part, key.values, record.entries[0]);
    pairs = pairs.filter((pair) => !isRival(pair));
  }
}

/** Learns which keys are asked for in vain, from a further reading of the records that refer to doubtful ones. */
export class DoubtfulKeys {
  private readonly doubtful = new Map<LinkTable, DoubtfulRecord[]>();
  private readonly wanted = new Map<LinkTable, Map<string, Wanted>>();

  constructor(
    private readonly plan: Plan,
    private readonly index: LinkIndex,
  ) {}

  add(table: LinkTable, record: DoubtfulRecord): void {
    const records = this.doubtful.get(table) ?? this.doubtful.set(table, []).get(table)!;
    if (records.length < MOST_DOUBTFUL) records.push(record);
  }

  /** Gives a function that takes the records of a type, or nothing when none of them can refer to a doubtful one. */
  listener(type: RecordType): ((raw: RawRecord) => void) | undefined {
    const isOwn = (id: string): boolean => type.elements.some((element) => element.id === id);
    const links = (type.links ?? []).filter(
      (link) => link.required && this.doubtful.has(this.index.tableOf(link)!) && ownIdsOf(link).every(isOwn),
    );
    if (links.length === 0) return undefined;
    const reader = new RecordReader(this.plan.rules, type, this.plan.context);
    const askers = links.map((link) => this.asker(reader, link));
    return (raw) => askers.forEach((ask) => ask(raw));
  }

  settle(): void {
    for (const [table, wanted] of this.wanted) {
      adopt(table, this.doubtful.get(table)!, [...wanted.values()], this.plan.reporter);
    }
  }

  private asker(reader: RecordReader, link: Link): (raw: RawRecord) => void {
    const table = this.index.tableOf(link)!;
    const records = this.doubtful.get(table)!;
    const wanted = this.wanted.get(table) ?? this.wanted.set(table, new Map()).get(table)!;
    const byEntry = new Map(records.flatMap((record) => record.entries.map((entry) => [entry, record] as const)));
    const { values, type } = reader;
    const keySlots = reader.slotsOf(ownIdsOf(link));
    const collegeSlots = reader.slotsOf(type.collegeElement ? [type.collegeElement] : []);
    const slots = [...collegeSlots, ...keySlots];
    return (raw) => {
      reader.load(raw, slots);
      const part = partOf(this.plan, values[collegeSlots[0]] ?? "");
      const entry = table.find(part, this.plan.reporter, values, keySlots);
      // A record that is asked for by the key that it has is in doubt no more.
      const found = byEntry.get(entry);
      if (found && byEntry.delete(entry) && records.includes(found)) records.splice(records.indexOf(found), 1);
      if (entry !== ABSENT || wanted.size >= MOST_WANTED) return;

      const key = keySlots.map((slot) => values[slot]);
      const id = JSON.stringify([table.isShared ? "" : part, key]);
      if (wanted.has(id) || key.includes("")) return;
      reader.read(raw);
      if (reader.garbled || reader.anyFaulty(keySlots)) return;
      const { prefer } = link;
      wanted.set(id, {
        part,
        values: key,
        preferred: prefer ? [table.fields.indexOf(prefer), reader.row[prefer]] : undefined,
      });
    };
  }
}
