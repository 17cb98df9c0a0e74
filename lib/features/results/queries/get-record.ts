import type { Actor } from "@/lib/access";
import { isWithheld, maskRecord, showsLink, resultViewFor, type Purpose, type ResultView } from "@/lib/access/masking";
import { findRecordType, recordTypesOf } from "@/lib/engine/rules/lookup";
import type { Explanation } from "@/lib/engine/rules/model";
import { rowOfText } from "@/lib/engine/rules/values";
import { blockFinder, People } from "../blocks/find-people";
import { FINDINGS, type RecordRow } from "../blocks/lists";
import { findRows, streamRows } from "../blocks/read-blocks";
import { recordsOf } from "../read-records";
import { decodeElements, type ElementValue } from "./decode-elements";
import { describeFinding, type StoredFinding } from "./describe-finding";
import { openRecord, type RecordAddress } from "./open-record";
import { partsOf, type OpenedResult } from "./open-result";
import { addCounts } from "./record-counts";
import { describeEntry, type RecordEntry } from "./record-entry";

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
  const view = resultViewFor(actor, purpose, open);
  const { text, details } = maskRecord(view, row);
  const type = findRecordType(open.rules, row.record);
  const withheld = isWithheld(view, row);
  const positions = Array.from({ length: row.findingCount }, (_, index) => row.firstFinding + index);
  const [findings, refersTo, samePerson] = await Promise.all([
    findRows({ resultId: open.result.id, list: FINDINGS }, positions),
    withheld ? [] : findLinked(view, open, row),
    withheld ? [] : findSamePerson(open, row),
  ]);
  const isListed = (other: RecordRow): boolean =>
    [row, ...refersTo].some(({ record, ordinal }) => record === other.record && ordinal === other.ordinal);
  return {
    ...describeEntry(view, open, row),
    text,
    withheld,
    elements:
      type && !withheld ? decodeElements(view, type, details?.values ?? rowOfText(type, text), details?.derived) : [],
    findings: findings.map((finding) => describeFinding(view, open, finding)),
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
  view: ResultView,
  open: OpenedResult,
  { record: from, links }: RecordRow,
): Promise<RecordRow[]> {
  const found = [...new Set(links.split(" ").filter(Boolean))]
    .map((link) => link.split(":"))
    .filter(([record]) => showsLink(view, from, record))
    .map(([record, ordinal]) => findRows(recordsOf(partsOf(open), record), [Number(ordinal)]));
  return (await Promise.all(found)).flat();
}

async function findSamePerson(open: OpenedResult, { person }: RecordRow): Promise<RecordRow[]> {
  if (!person) return [];
  const counts = addCounts(open.chosen.map(({ records }) => records));
  const people = new People([person]);
  const found = recordTypesOf(open.rules)
    .filter((type) => type.person && counts[type.code]?.read)
    .map(async ({ code }) => {
      const rows: RecordRow[] = [];
      const all = recordsOf(partsOf(open), code);
      const query = { ...all, matches: (row: RecordRow) => row.person === person && all.matches(row) };
      for await (const batch of streamRows(query, (await blockFinder(all))(people))) {
        if (rows.push(...batch) >= MAX_SAME_PERSON) break;
      }
      return rows;
    });
  return (await Promise.all(found)).flat().slice(0, MAX_SAME_PERSON);
}

function findReferringCodes({ chosen, rules }: OpenedResult, code: string): string[] {
  const counts = addCounts(chosen.map(({ records }) => records));
  return recordTypesOf(rules)
    .filter((type) => counts[type.code]?.read && type.links?.some(({ to }) => to === code))
    .map((type) => type.code);
}
