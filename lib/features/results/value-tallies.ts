/** Each edit's commonest values, counted as a result is written, since "Z on 300 records" points to one mapping fault. */
import { db } from "@/lib/platform/db/client";
import { openBlock } from "./blocks/sealed-block";

export interface ValueCount {
  values: Readonly<Record<string, string>>;
  count: number;
}

interface Tallied {
  number: number;
  tally: Map<string, ValueCount>;
}

export const TALLIES = "tallies";

/** A fault that is worth a tally shows early, so values that first come after this many others are not counted. */
const MOST_COUNTED = 1000;
const MOST_STORED = 50;

export function keyOfValues(values: ValueCount["values"]): string {
  let key;
  for (const element in values) key = key === undefined ? values[element] : `${key}\t${values[element]}`;
  return key ?? "";
}

export function tallyValues({ tally }: Tallied, values: ValueCount["values"]): void {
  const key = keyOfValues(values);
  const known = tally.get(key);
  if (known) known.count++;
  else if (tally.size < MOST_COUNTED) tally.set(key, { values, count: 1 });
}

export function commonest(counts: Iterable<ValueCount>, most: number): ValueCount[] {
  return [...counts].sort((a, b) => b.count - a.count).slice(0, most);
}

export function packTallies(buckets: readonly Tallied[]): Buffer {
  return Buffer.from(
    JSON.stringify(buckets.map(({ number, tally }) => [number, commonest(tally.values(), MOST_STORED)])),
  );
}

/** By bucket, and not yet masked. Null for a result that is pruned, or that release 0.1.0 checked. */
export async function readTallies(resultId: number): Promise<Map<number, ValueCount[]> | null> {
  const address = { resultId, list: TALLIES, first: 0 };
  const block = await db().sealedBlock.findUnique({ where: { resultId_list_first: address } });
  return block && new Map(JSON.parse((await openBlock(block.sealed, address)).toString()));
}
