import type { ElementDefinition } from "@/lib/engine/rules/define";
import type { Derivation, Edit } from "@/lib/engine/rules/model";

/** Related columns of the STUDENT table, with the derivations and edits that belong to them. */
export interface Topic {
  elements: readonly ElementDefinition[];
  derivations: readonly Derivation[];
  edits: readonly Edit[];
}

export const FROM_CLASS_RECORDS =
  "Only the value is checked: it comes from class records, which are not in this table.";

export function yesOrNo(holds: boolean): string {
  return holds ? "Y" : "N";
}

/** Codes that the dictionary leaves out of its lists, but names when it says what reports exclude. */
export const NO_ANSWER = { 99: "No response", XX: "Not required" };
