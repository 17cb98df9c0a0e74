import { getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType, Rulebook } from "@/lib/engine/rules/model";
import type { OpenedResult } from "@/lib/features/results/queries/open-result";

export interface CompletedTable {
  type: RecordType;
  read: number;
}

/** The Washington data tables that a result holds rows of, in the dictionary's order. */
export function listCompletedTables(rules: Rulebook, { opened, chosen }: OpenedResult): CompletedTable[] {
  const collection = getCollection(rules, opened.submission.window.collection);
  const total = (code: string): number => chosen.reduce((sum, part) => sum + (part.records[code]?.read ?? 0), 0);
  return (collection.state === "WA" ? collection.records : [])
    .map((code) => ({ type: getRecordType(rules, code), read: total(code) }))
    .filter(({ type, read }) => read > 0 && !type.reference);
}
