import { fileCodeOf, getRecordType } from "@/lib/engine/rules/lookup";
import type { Plan } from "./plan";

/** Why an edit cannot run. With no reason it simply does not apply, as SX's edits do not to annual files. */
export interface Lack {
  reason?: string;
}

export const NO_HISTORY: Lack = { reason: "Earlier terms are at hand only in the portal." };

export function comesWithSet(plan: Plan, record: string): boolean {
  return plan.collection.records.includes(record) && plan.counts.has(record);
}

/** `undefined` when the records of a type are at hand. */
export function lackOf(plan: Plan, record: string): Lack | undefined {
  if (comesWithSet(plan, record)) return undefined;
  const type = getRecordType(plan.rules, record);
  if (type.reference) {
    return plan.settings.references?.[record]?.length ? undefined : { reason: `No ${type.name} has been loaded.` };
  }
  if (!plan.collection.records.includes(record)) return {};
  if (plan.settings.nothingToReport?.includes(fileCodeOf(type))) return undefined;
  return { reason: `No ${record} ${type.format === "fixed" ? "file" : "table"} was sent.` };
}
