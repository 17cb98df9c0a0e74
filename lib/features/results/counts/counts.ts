import { createHash } from "node:crypto";
import { shippedRules } from "@/lib/states";
import { getCollection, getRecordType, recordTypesOf } from "@/lib/engine/rules/lookup";
import type { Element, RecordType, Rulebook } from "@/lib/engine/rules/model";
import type { Breakdown, Group } from "./breakdown";
import { SUBJECTS } from "./subjects";

/** Numbers of records, under a record code, a `groupKey` or an `unknownKey`. A key that is absent is zero. */
export type Counts = Record<string, number | undefined>;

export const groupKey = ({ id }: Breakdown, code: Group["code"]): string => `${id}:${code}`;
export const unknownKey = ({ code }: RecordType, { id }: Element): string => `${code}.${id}`;

export function addUp(all: readonly Counts[]): Counts {
  const total: Counts = {};
  for (const counts of all) for (const key in counts) total[key] = (total[key] ?? 0) + counts[key]!;
  return total;
}

export function countedTypes(collection: string, rules: Rulebook): RecordType[] {
  return getCollection(rules, collection)
    .records.map((code) => getRecordType(rules, code))
    .filter(({ code, reference }) => !reference && code !== "TX");
}

/**
 * The elements whose share of unknowns is followed. A table has few codes for "unknown" and leaves the cell blank,
 * so nearly all its columns are, but for sensitive flags, where a blank is an answer.
 */
export function elementsWithUnknowns({ format, elements }: RecordType): Element[] {
  return elements.filter(
    ({ unused, unknown, protection }) => !unused && (unknown || (format === "table" && protection !== "sensitive")),
  );
}

/** Raise this when a breakdown's logic changes. A change to its data, or to the dictionary's, is noticed by itself. */
const LOGIC_VERSION = 2;

const followed = recordTypesOf(shippedRules).flatMap((type) =>
  elementsWithUnknowns(type).map((element) => [unknownKey(type, element), element.unknown]),
);

export const METHOD = createHash("sha256")
  .update(JSON.stringify([LOGIC_VERSION, SUBJECTS, followed]))
  .digest("hex")
  .slice(0, 12);
