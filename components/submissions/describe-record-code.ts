import { findRecordType } from "@/lib/engine/rules/lookup";
import type { Rulebook } from "@/lib/engine/rules/model";

/** "Student basic". */
export function describeRecordCode(rules: Rulebook, code: string): string {
  return findRecordType(rules, code)?.name ?? "Unrecognized lines";
}
