import { getRecordType } from "@/lib/engine/rules/lookup";
import type { Link, RecordType, Row } from "@/lib/engine/rules/model";
import type { RawRecord } from "@/lib/engine/intake/types";
import { hasDoubtfulValues } from "../record/district-only";
import { findJoin } from "../record/find-join";
import { meantRecord } from "../record/meant-record";
import { possibleCauses } from "../record/name-cause";
import { RecordReader } from "../record/record-reader";
import { comesWithSet, lackOf } from "./availability";
import { type DoubtfulRecord, DoubtfulKeys } from "./doubtful-keys";
import { currentTypes } from "./generations";
import { Key } from "./key";
import { ABSENT, KeyTable } from "./key-table";
import { LinkIndex, ownIdsOf } from "./link-index";
import type { LinkTable } from "./link-table";
import { partOf, type Plan } from "./plan";
import type { SurveyedSource } from "./survey";

type Indexer = (raw: RawRecord) => void;

function typesSent(plan: Plan): RecordType[] {
  return plan.collection.records
    .filter((code) => comesWithSet(plan, code))
    .map((code) => getRecordType(plan.rules, code));
}

/** Gives a function that adds the reader's current record to a table, and gives its entry. */
function tableFiller(
  reader: RecordReader,
  table: LinkTable,
): (part: string, ordinal: number, withholds: boolean) => number {
  const { values, faulty } = reader;
  const on = reader.slotsOf(table.on);
  const fields = reader.slotsOf(table.fields);
  const ownKey = reader.slotsOf(table.many ? reader.type.key : []);
  const [keys, copies, key] = [new KeyTable(), new KeyTable(), new Key()];
  return (part, ordinal, withholds) => {
    let isDoubtful = withholds || reader.scrambled;
    if (ownKey.length > 0 && ownKey.every((slot) => values[slot] !== "")) {
      // Of records with one key, a plain copy is left out, and one that differs may be the right one or not.
      const isRepeat = keys.claim(key.start(part).addValues(values, ownKey), 0) !== ABSENT;
      if (copies.claim(key.addValues(values, on).addValues(values, fields), 0) !== ABSENT) return ABSENT;
      isDoubtful ||= isRepeat;
    }
    const brought = fields.map((slot) => (faulty[slot] || isDoubtful ? null : values[slot]));
    return table.add(part, values, on, ordinal, brought);
  };
}

/** Undoes the slips in a key's faulty values, such as a letter O for a zero. */
function mendKey({ type, elements, values, checks, errors }: RecordReader, keySlots: readonly number[]): void {
  if (type.format !== "fixed") return;
  for (const slot of errors.filter((faulty) => keySlots.includes(faulty))) {
    values[slot] = possibleCauses(elements[slot], values[slot], checks[slot]!)[0]?.meant ?? values[slot];
  }
}

/** The reader's current record as one whose key in a table is in doubt, if it is. */
function doubtOf(reader: RecordReader, table: LinkTable, part: string, entry: number): DoubtfulRecord | undefined {
  const on = reader.slotsOf(table.on);
  const inDoubt = on.map((slot) => reader.scrambled || reader.faulty[slot] === 1);
  if (entry === ABSENT || !inDoubt.includes(true)) return undefined;
  const reach = 2 * Math.abs(reader.damage?.shift ?? 1);
  const readings = [on.map((slot) => reader.values[slot])];
  return { part, entries: [entry], readings, inDoubt, reach, isWrong: !reader.garbled };
}

function indexer(plan: Plan, index: LinkIndex, doubts: DoubtfulKeys, type: RecordType): Indexer | undefined {
  const tables = index.allTables().filter((table) => table.type === type);
  const partial = (type.links ?? []).filter((link) => link.required?.partialTable && index.tableOf(link));
  if (tables.length === 0 && partial.length === 0) return undefined;

  const reader = new RecordReader(plan.rules, type, plan.context);
  const collegeSlot = type.collegeElement && !type.reference ? reader.slotOf(type.collegeElement) : -1;
  const fillers = tables.map((table) => tableFiller(reader, table));
  const read = reader.partialReader([
    ...tables.flatMap(({ on, fields, many }) => [...on, ...fields, ...(many ? type.key : [])]),
    ...partial.flatMap(ownIdsOf),
  ]);
  const keySlots = reader.slotsOf(tables.flatMap(({ on }) => on));
  const isDistrict = plan.colleges.size > 0 && !plan.colleges.has(plan.reporter) && !type.reference;
  const { leaveOut } = type;
  let records = 0;
  return (raw) => {
    // A line with a faulty record code is present for those that refer to it, but is stored apart from its type.
    const ordinal = raw.type ? ++records : 0;
    read(raw);
    if (leaveOut?.when(reader.row)) return;
    const part = type.reference ? "" : partOf(plan, reader.values[collegeSlot] ?? "");
    // What a record brings is shown to the college that refers to it, so it must be that college's own.
    const withholds = isDistrict && (part === plan.reporter ? !type.districtWide : hasDoubtfulValues(reader, raw));
    const entries = fillers.map((fill) => fill(part, ordinal, withholds));
    for (const link of partial) {
      const entry = index.tableOf(link)!.find(part, part, reader.values, reader.slotsOf(ownIdsOf(link)));
      if (entry !== ABSENT) index.coveredParts(link).add(part);
    }
    if (!reader.garbled && !reader.anyFaulty(keySlots)) return;
    const doubtful = tables.map((table, at) => doubtOf(reader, table, part, entries[at]));
    // The record is also present under the key that was probably meant, or that it has if the columns slipped earlier.
    const otherReading = reader.damage?.repairs?.[1];
    if (otherReading !== undefined) reader.load({ text: otherReading, cells: null });
    else mendKey(reader, keySlots);
    for (const [at, table] of tables.entries()) {
      const record = doubtful[at];
      if (!record) continue;
      const reading = reader.slotsOf(table.on).map((slot) => reader.values[slot]);
      if (reading.join() !== record.readings[0].join()) {
        record.readings.push(reading);
        record.entries.push(fillers[at](part, ordinal, withholds));
      }
      doubts.add(table, record);
    }
  };
}

/** A table with a column for the college covers the colleges that it names, and a row serves only its own. */
function loadReference(plan: Plan, index: LinkIndex, table: LinkTable, links: readonly Link[]): void {
  const { code, collegeElement = "" } = table.type;
  const rows = plan.settings.references?.[code] ?? [];
  const known = new Set([...plan.colleges, ...plan.dictionary.reporters.map((reporter) => reporter.code)]);
  const collegeOf = (row: Row): string => (known.has(row[collegeElement]) ? row[collegeElement] : "");
  table.addLoadedRows(rows, collegeOf);
  const named = new Set(rows.map(collegeOf).filter(Boolean));
  for (const link of links.filter((one) => index.tableOf(one) === table)) {
    for (const college of named) index.coveredParts(link).add(college);
  }
}

/** Hands each current record to the function for its type, where there is one. */
async function readSources(
  plan: Plan,
  sources: readonly SurveyedSource[],
  takers: ReadonlyMap<RecordType, Indexer | undefined>,
  onProgress?: (fraction: number) => void,
): Promise<void> {
  const wanted = sources.filter((source) => currentTypes(plan, source).some((type) => takers.get(type)));
  for (const [position, source] of wanted.entries()) {
    const current = new Map(currentTypes(plan, source).map((type) => [type, takers.get(type)]));
    const take = (raw: RawRecord): void => {
      if (raw.type) current.get(raw.type)?.(raw);
      // A record with a faulty code, or on the end of another's line, is still there for those that refer to it.
      const join = raw.type && raw.text.length > raw.type.length ? findJoin(raw.type, raw.text) : -1;
      if (raw.type && join < 0) return;
      const meant = meantRecord(plan.rules, raw.text.slice(Math.max(join, 0)));
      if (meant) current.get(meant.type)?.({ ...raw, type: null, text: meant.text, piece: undefined });
    };
    for await (const batch of source.source.read()) {
      batch.records.forEach(take);
      onProgress?.((position + batch.progress) / wanted.length);
    }
  }
}

/** Reads the records that links lead to. `onProgress` gets a share of this work. */
export async function buildIndex(
  plan: Plan,
  sources: readonly SurveyedSource[],
  onProgress: (fraction: number) => void,
): Promise<LinkIndex> {
  const sent = typesSent(plan);
  const links = sent.flatMap((type) => type.links ?? []).filter((link) => !lackOf(plan, link.to));
  const index = new LinkIndex(plan.rules, links, plan.counts);
  for (const table of index.allTables()) if (!sent.includes(table.type)) loadReference(plan, index, table, links);

  const doubts = new DoubtfulKeys(plan, index);
  await readSources(plan, sources, new Map(sent.map((type) => [type, indexer(plan, index, doubts, type)])), onProgress);
  await readSources(plan, sources, new Map(sent.map((type) => [type, doubts.listener(type)])));
  doubts.settle();
  return index;
}
