import type { Actor } from "@/lib/access";
import { isWithheld, maskRecord, showsLink, viewFor, type Purpose, type View } from "@/lib/access/masking";
import { db } from "@/lib/platform/db/client";
import { Prisma, type Record as RecordRow } from "@/lib/platform/db/generated/client";
import { findRecordType, recordTypes } from "@/lib/states";
import type { Explanation } from "@/lib/engine/rules/model";
import { rowOfText } from "@/lib/engine/rules/values";
import type { RecordDetails } from "@/lib/engine/validation/types";
import { decodeElements, type ElementValue } from "./decode-elements";
import { describeFinding, type StoredFinding } from "./describe-finding";
import { openRecord, type RecordAddress } from "./open-record";
import { inParts, type OpenedResult } from "./open-result";
import { queryInOrder } from "./query-in-order";
import { addCounts } from "./record-counts";
import { describeEntry, ENTRY_COLUMNS, type EntryRow, type RecordEntry } from "./record-entry";

export interface RecordView extends RecordEntry {
  /** The fixed-width line, masked. Empty for a row of a table. */
  text: string;
  elements: ElementValue[];
  findings: StoredFinding[];
  explanations: Explanation[];
  /** The line may hold another college's text, so the caller gets none of it. */
  withheld: boolean;
  /** The dictionary says to leave it out of counts and completed tables. */
  leftOut: boolean;
  refersTo: RecordEntry[];
  /** The same student's or employee's other records. */
  samePerson: RecordEntry[];
  /** The codes of other records in the set that may refer to this one. List them with `refersTo`. */
  referringCodes: string[];
}

const MAX_SAME_PERSON = 200;

export async function getRecord(
  actor: Actor,
  id: string,
  address: RecordAddress,
  purpose: Purpose = "page",
): Promise<RecordView> {
  const { open, row } = await openRecord(actor, id, address);
  const view = viewFor(actor, purpose);
  const { text, details } = maskRecord(view, { ...row, details: row.details as RecordDetails | null });
  const type = findRecordType(row.record);
  const withheld = isWithheld(view, row);
  const first = row.firstFinding ?? 0;
  const [findings, refersTo, samePerson] = await Promise.all([
    db().finding.findMany({
      where: { resultId: row.resultId, position: { gte: first, lt: first + row.findingCount } },
      orderBy: { position: "asc" },
    }),
    withheld ? [] : findLinked(view, open, row),
    withheld ? [] : findSamePerson(open, row),
  ]);
  const isListed = (other: EntryRow): boolean =>
    [row, ...refersTo].some(({ record, ordinal }) => record === other.record && ordinal === other.ordinal);
  return {
    ...describeEntry(view, open, row),
    text,
    withheld,
    elements:
      type && !withheld ? decodeElements(view, type, details?.values ?? rowOfText(type, text), details?.derived) : [],
    findings: findings.map((finding) => describeFinding(view, open.files, finding)),
    explanations: details?.explanations ?? [],
    leftOut: details?.leftOut ?? false,
    refersTo: refersTo.map((other) => describeEntry(view, open, other)),
    samePerson: samePerson
      .filter((other) => !isListed(other) && !isWithheld(view, other))
      .map((other) => describeEntry(view, open, other)),
    referringCodes: row.person || withheld ? [] : findReferringCodes(open, row.record),
  };
}

async function findLinked(
  view: View,
  { where }: OpenedResult,
  { resultId, record: from, links }: RecordRow,
): Promise<EntryRow[]> {
  const found: EntryRow[] = [];
  // One at a time: Prisma would join them with OR, for which the planner reads every record of a new result.
  for (const link of new Set(links.split(" ").filter(Boolean))) {
    const [record, ordinal] = link.split(":");
    if (!showsLink(view, from, record)) continue;
    const row = await db().record.findUnique({
      where: { resultId_record_ordinal: { resultId, record, ordinal: Number(ordinal) }, college: where.college },
    });
    if (row) found.push(row);
  }
  return found;
}

async function findSamePerson({ where }: OpenedResult, { person }: RecordRow): Promise<EntryRow[]> {
  if (!person) return [];
  const rows = await queryInOrder<EntryRow>(Prisma.sql`
    SELECT ${ENTRY_COLUMNS} FROM "Record"
    WHERE "resultId" = ${where.resultId} AND person BETWEEN ${person}::uuid AND ${person}::uuid AND ${inParts(where)}
    ORDER BY person LIMIT ${MAX_SAME_PERSON}`);
  const order = recordTypes.map(({ code }) => code);
  return rows.sort((a, b) => order.indexOf(a.record) - order.indexOf(b.record) || a.ordinal - b.ordinal);
}

function findReferringCodes({ chosen }: OpenedResult, code: string): string[] {
  const counts = addCounts(chosen.map(({ records }) => records));
  return recordTypes
    .filter((type) => counts[type.code]?.read && type.links?.some(({ to }) => to === code))
    .map((type) => type.code);
}
