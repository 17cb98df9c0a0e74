import { fileCodeOf, getRecordType } from "@/lib/engine/rules/lookup";
import { sayGap } from "./holdings";
import type { Plan } from "./plan";

/** Why an edit cannot run. With no reason it simply does not apply, as SX's edits do not to annual files. */
export interface Lack {
  reason?: string;
}

export const NO_HISTORY: Lack = { reason: "Earlier terms are at hand only in the portal." };

export function comesWithSet(plan: Plan, record: string): boolean {
  return plan.collection.records.includes(record) && plan.counts.has(record);
}

/** `undefined` when the records of a type are at hand: to the set, or to one of its colleges. */
export function lackOf(plan: Plan, record: string, college?: string): Lack | undefined {
  const type = getRecordType(plan.rules, record);
  const isDeclaredEmpty = plan.settings.nothingToReport?.includes(fileCodeOf(type));
  if (comesWithSet(plan, record)) {
    const reason = college === undefined || isDeclaredEmpty ? undefined : sayGap(plan, type, college);
    return reason === undefined ? undefined : { reason };
  }
  if (type.reference) {
    return plan.settings.references?.[record]?.length ? undefined : { reason: `No ${type.name} has been loaded.` };
  }
  if (!plan.collection.records.includes(record)) return {};
  if (isDeclaredEmpty) return undefined;
  const isFileSent = plan.surveys.some(([other]) => fileCodeOf(other) === fileCodeOf(type));
  if (isFileSent) return { reason: `The ${fileCodeOf(type)} file holds no ${record} records.` };
  return { reason: `No ${record} ${type.format === "fixed" ? "file" : "table"} was sent.` };
}
