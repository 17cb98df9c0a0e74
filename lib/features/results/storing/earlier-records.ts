import type { RecordType, Row } from "@/lib/engine/rules/model";
import { blockFinder, type People } from "../blocks/find-people";
import type { RecordRow } from "../blocks/lists";
import { readBlocks } from "../blocks/read-blocks";
import { recordsOf, rowReader, type ResultParts } from "../read-records";

export type EarlierFinder = (people: People) => Promise<{ person: string; row: Row }[]>;

/** Bytes that one validation may still spend on blocks that it keeps. */
export interface Allowance {
  bytes: number;
}

/** A file in the same order as the earlier one reads a block once or twice. One in another order reads it for every batch. */
const READS_BEFORE_KEEPING = 2;
const OVERHEAD_BYTES = 80;

/** Gives a function that finds people's accepted records of one type in these parts. */
export async function earlierFinder(
  parts: ResultParts,
  type: RecordType,
  allowance: Allowance,
): Promise<EarlierFinder> {
  const query = recordsOf(parts, type.code, false);
  const blocksOf = await blockFinder(query);
  const rowOf = rowReader(type);
  const ids = type.elements.map(({ id }) => id);
  const reads = new Map<number, number>();
  /** Each row's values without their names, which take most of its room. */
  const kept = new Map<number, { person: string; values: string }[]>();

  function keep(first: number, rows: RecordRow[]): void {
    const packed = rows.map((stored) => {
      const row = rowOf(stored);
      return { person: stored.person, values: JSON.stringify(ids.map((id) => row[id])) };
    });
    for (const { values } of packed) allowance.bytes -= values.length + OVERHEAD_BYTES;
    kept.set(first, packed);
  }

  return async (people) => {
    const firsts = blocksOf(people);
    const unread = firsts.filter((first) => !kept.has(first));
    const found: { person: string; row: Row }[] = [];
    let at = 0;
    for await (const block of readBlocks(query, unread)) {
      const first = unread[at++];
      reads.set(first, (reads.get(first) ?? 0) + 1);
      const keeps = reads.get(first)! > READS_BEFORE_KEEPING && allowance.bytes > 0;
      const rows = block.filter(
        (row) => (keeps || people.identifiers.has(row.person)) && query.matches(row) && !row.details?.leftOut,
      );
      if (keeps) keep(first, rows);
      else for (const stored of rows) found.push({ person: stored.person, row: rowOf(stored) });
    }
    for (const first of firsts) {
      for (const { person, values } of kept.get(first) ?? []) {
        if (!people.identifiers.has(person)) continue;
        const list = JSON.parse(values) as string[];
        found.push({ person, row: Object.fromEntries(ids.map((id, index) => [id, list[index]])) });
      }
    }
    return found;
  };
}
