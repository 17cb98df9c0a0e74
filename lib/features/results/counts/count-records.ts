import { getRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType, Row, Rulebook } from "@/lib/engine/rules/model";
import { readRecords } from "../read-records";
import { type Breakdown, groupOf } from "./breakdown";
import { countedTypes, type Counts, elementsWithUnknowns, groupKey, unknownKey } from "./counts";
import { findSubject } from "./subjects";

/** One college's counts: of the records that stand, and of all that were sent. */
export interface CollegeCounts {
  accepted: Counts;
  sent: Counts;
}

export async function countRecords(
  resultId: number,
  rules: Rulebook,
  collection: string,
  ageDate: string,
): Promise<Map<string, CollegeCounts>> {
  const counts = new Map<string, CollegeCounts>();
  for (const type of countedTypes(collection, rules)) {
    const breakdowns = findSubject(collection)?.breakdowns.filter(({ record }) => record === type.code) ?? [];
    const unknowns = elementsWithUnknowns(type).map((element) => ({ ...element, key: unknownKey(type, element) }));
    const sorters = [];
    for (const breakdown of breakdowns) sorters.push(await sorterOf(resultId, rules, breakdown, ageDate));
    const ids = [
      ...unknowns.map(({ id }) => id),
      ...breakdowns.flatMap(({ element, link }) => [element, link?.on ?? ""]),
    ];

    for await (const batch of readRecords({ resultId }, type, ids)) {
      for (const { college, leftOut, stands, row } of batch) {
        if (leftOut) continue;
        if (!counts.has(college)) counts.set(college, { accepted: {}, sent: {} });
        const { accepted, sent } = counts.get(college)!;
        const count = (key: string): void => {
          sent[key] = (sent[key] ?? 0) + 1;
          if (stands) accepted[key] = (accepted[key] ?? 0) + 1;
        };
        count(type.code);
        for (const { id, unknown, key } of unknowns) if (row[id] === "" || unknown?.includes(row[id])) count(key);
        for (const keyOf of sorters) count(keyOf(college, row));
      }
    }
  }
  return counts;
}

/** Gives a function that names a record's group. Few values recur on many records, so each is classified once. */
async function sorterOf(
  resultId: number,
  rules: Rulebook,
  breakdown: Breakdown,
  ageDate: string,
): Promise<(college: string, row: Row) => string> {
  const { element, link } = breakdown;
  const brought = link && (await readLinked(resultId, getRecordType(rules, link.record), link));
  const keys = new Map<string, string>();
  return (college, row) => {
    const linked = link && brought?.get(`${college} ${row[link.on]}`);
    const alike = link ? `${row[element]} ${linked?.[link.brings]}` : row[element];
    if (!keys.has(alike)) keys.set(alike, groupKey(breakdown, groupOf(breakdown, { ...linked, ...row }, ageDate)));
    return keys.get(alike)!;
  };
}

async function readLinked(
  resultId: number,
  type: RecordType,
  link: NonNullable<Breakdown["link"]>,
): Promise<Map<string, Row>> {
  const rows = new Map<string, Row>();
  for await (const batch of readRecords({ resultId }, type, [link.on, link.brings])) {
    for (const { college, row } of batch) rows.set(`${college} ${row[link.on]}`, row);
  }
  return rows;
}
