import { getRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType } from "@/lib/engine/rules/model";
import type { RawRecord } from "@/lib/engine/intake/types";
import { hasDoubtfulValues } from "../record/district-only";
import { findJoin } from "../record/find-join";
import { meantRecord } from "../record/meant-record";
import { nameCause } from "../record/name-cause";
import { RecordReader } from "../record/record-reader";
import { comesWithSet, lackOf } from "./availability";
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

function tableFiller(
  reader: RecordReader,
  table: LinkTable,
): (part: string, ordinal: number, withholds: boolean) => void {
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
      if (copies.claim(key.addValues(values, on).addValues(values, fields), 0) !== ABSENT) return;
      isDoubtful ||= isRepeat;
    }
    const brought = fields.map((slot) => (faulty[slot] || isDoubtful ? null : values[slot]));
    table.add(part, values, on, ordinal, brought);
  };
}

/** Undoes the slips in a key's faulty values, such as a letter O for a zero, and says whether there were any. */
function mendKey(reader: RecordReader, keySlots: readonly number[]): boolean {
  if (reader.errors.length === 0 || reader.type.format !== "fixed") return false;
  let isMended = false;
  for (const slot of keySlots.filter((slot) => reader.errors.includes(slot))) {
    const meant = nameCause(reader.elements[slot], reader.values[slot], reader.checks[slot]!)?.meant;
    if (meant) reader.values[slot] = meant;
    isMended ||= Boolean(meant);
  }
  return isMended;
}

function indexer(plan: Plan, index: LinkIndex, type: RecordType): Indexer | undefined {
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
  let records = 0;
  return (raw) => {
    // A line with a faulty record code is present for those that refer to it, but is stored apart from its type.
    const ordinal = raw.type ? ++records : 0;
    read(raw);
    if (type.leaveOut?.when(reader.row)) return;
    const part = partOf(plan, reader.values[collegeSlot] ?? "");
    // What a record brings is shown to the college that refers to it, so it must be that college's own.
    const withholds = isDistrict && (part === plan.reporter ? !type.districtWide : hasDoubtfulValues(reader, raw));
    for (const fill of fillers) fill(part, ordinal, withholds);
    for (const link of partial) {
      const entry = index.tableOf(link)!.find(part, part, reader.values, reader.slotsOf(ownIdsOf(link)));
      if (entry !== ABSENT) index.coveredParts(link).add(part);
    }
    // The record is also present under the key that was probably meant, or that it has if the columns slipped earlier.
    const otherReading = reader.damage?.repairs?.[1];
    if (otherReading !== undefined) reader.load({ text: otherReading, cells: null });
    else if (!mendKey(reader, keySlots)) return;
    for (const fill of fillers) fill(part, ordinal, withholds);
  };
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
  for (const table of index.allTables()) {
    if (!sent.includes(table.type)) table.addLoadedRows(plan.settings.references?.[table.type.code] ?? []);
  }

  const indexers = new Map(sent.map((type) => [type, indexer(plan, index, type)]));
  const wanted = sources.filter((source) => currentTypes(plan, source).some((type) => indexers.get(type)));
  for (const [position, source] of wanted.entries()) {
    const current = new Map(currentTypes(plan, source).map((type) => [type, indexers.get(type)]));
    for await (const batch of source.source.read()) {
      for (const raw of batch.records) {
        if (raw.type) current.get(raw.type)?.(raw);
        // A record with a faulty code, or on the end of another's line, is still there for those that refer to it.
        const join = raw.type && raw.text.length > raw.type.length ? findJoin(raw.type, raw.text) : -1;
        if (raw.type && join < 0) continue;
        const meant = meantRecord(plan.rules, raw.text.slice(Math.max(join, 0)));
        if (meant) current.get(meant.type)?.({ ...raw, type: null, text: meant.text });
      }
      onProgress((position + batch.progress) / wanted.length);
    }
  }
  return index;
}
