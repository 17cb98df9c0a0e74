import { Prisma } from "@/lib/platform/db/generated/client";
import { findElement, getRecordType } from "@/lib/states";
import type { RecordType, Row } from "@/lib/engine/rules/model";
import { queryInOrder } from "@/lib/features/results/queries/query-in-order";
import { isOneOf, isRecordOf, joinStoredValues, storedValue } from "../stored-values";
import { type Breakdown, groupOf } from "./breakdown";
import { countedTypes, elementsWithUnknowns, groupKey, unknownKey } from "./counts";
import { findSubject } from "./subjects";

const STUDENTS = "SB";

interface Alike {
  college: string;
  rejected: boolean;
  count: number;
}

/** So many of a college's records count under a key. */
export interface Counted extends Alike {
  key: string;
}

export async function countRecords(resultId: number, collection: string, ageDate: string): Promise<Counted[]> {
  const found: Counted[][] = [];
  for (const type of countedTypes(collection)) found.push(await countWithUnknowns(resultId, type));
  for (const breakdown of findSubject(collection)?.breakdowns ?? []) {
    found.push(await countGroups(resultId, breakdown, ageDate));
  }
  return found.flat();
}

/** A record falls with the student that it needs: an enrollment does not count without one. */
async function isLeftOut(resultId: number, type: RecordType): Promise<Prisma.Sql> {
  const link = type.links?.find(({ to, required }) => required?.severity === "error" && to === STUDENTS);
  if (!link) return Prisma.sql`r.rejected`;
  const rejected = await queryInOrder<{ ordinal: string }>(Prisma.sql`
    SELECT ordinal::text FROM "Record" WHERE "resultId" = ${resultId} AND record = ${link.to} AND rejected`);
  // With no link, the student's line could not be read, unless an earlier term may stand in for it.
  const ordinals = [...rejected.map(({ ordinal }) => ordinal), ...(link.required!.orEarlier ? [] : [""])];
  return Prisma.sql`r.rejected OR split_part(split_part(r.links, ${`${link.to}:`}, 2), ' ', 1) = ANY (${ordinals}::text[])`;
}

/** The planner takes a new result for a handful of rows, so it is kept from sorting them as for a query in order. */
async function groupRecords<Extra>(
  resultId: number,
  type: RecordType,
  extra: string,
  by: string,
): Promise<(Alike & Extra)[]> {
  return queryInOrder(Prisma.sql`
    SELECT r.college, ${await isLeftOut(resultId, type)} AS rejected, ${Prisma.raw(extra)}, count(*)::int AS count
    FROM "Record" r ${Prisma.raw(joinStoredValues(type))}
    WHERE r."resultId" = ${resultId} AND ${Prisma.raw(isRecordOf(type))}
    GROUP BY ${Prisma.raw(by)}`);
}

async function countWithUnknowns(resultId: number, type: RecordType): Promise<Counted[]> {
  const elements = elementsWithUnknowns(type);
  const tallies = elements.map(
    (element) => `count(*) FILTER (WHERE ${isOneOf(storedValue(type, element), ["", ...(element.unknown ?? [])])})`,
  );
  const rows = await groupRecords<{ unknowns: number[] }>(
    resultId,
    type,
    `ARRAY[${tallies}]::int[] AS unknowns`,
    "1, 2",
  );
  return rows.flatMap(({ unknowns, ...alike }) => [
    { ...alike, key: type.code },
    ...elements.map((element, index) => ({ ...alike, key: unknownKey(type, element), count: unknowns[index] })),
  ]);
}

async function countValues(resultId: number, record: string, ids: string[]): Promise<(Alike & { row: Row })[]> {
  const type = getRecordType(record);
  const columns = ids.map((id) => `${storedValue(type, findElement(type, id)!)} AS "${id}"`);
  const by = `1, 2, ${ids.map((_, index) => index + 3)}`;
  const rows = await groupRecords<object>(resultId, type, columns.join(), by);
  return rows.map(({ college, rejected, count, ...row }) => ({ college, rejected, count, row }));
}

async function countGroups(resultId: number, breakdown: Breakdown, ageDate: string): Promise<Counted[]> {
  const { record, element, link } = breakdown;
  const linked = link ? await countValues(resultId, link.record, [link.on, link.brings]) : [];
  const keyOf = (college: string, row: Row): string => `${college} ${link && row[link.on]}`;
  const brought = new Map(linked.map(({ college, row }) => [keyOf(college, row), row]));
  const found = await countValues(resultId, record, link ? [element, link.on] : [element]);
  return found.map(({ row, ...alike }) => {
    const group = groupOf(breakdown, { ...brought.get(keyOf(alike.college, row)), ...row }, ageDate);
    return { ...alike, key: groupKey(breakdown, group) };
  });
}
