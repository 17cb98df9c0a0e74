import { isHidden, type ResultView } from "@/lib/access/masking";
import { findElement, getRecordType } from "@/lib/engine/rules/lookup";
import type { Row } from "@/lib/engine/rules/model";

export interface Group {
  code: string;
  label: string;
  /** Its place in the breakdown's rate. Left out, it counts on neither side. */
  outcome?: "success" | "failure";
}

/** One way to sort every record of a type into groups. */
export interface Breakdown {
  id: string;
  title: string;
  record: string;
  element: string;
  /** Brings an element of another record, of the same college, into the row. */
  link?: { record: string; on: string; brings: string };
  groups: readonly Group[];
  /** Gives a group's code. By default that is the element's value. */
  classify?(row: Row, ageDate: string): string;
  rate?: { title: string; definition: string };
}

/** Every breakdown ends with this group. It also takes any value that belongs in no other. */
export const UNKNOWN: Group = { code: "unknown", label: "Unknown" };

/** Whether its element is one that the view masks in records. */
export function isMasked(view: ResultView, { record, element }: Breakdown): boolean {
  return isHidden(view, findElement(getRecordType(view.rules, record), element)!);
}

export function groupOf({ groups, element, classify }: Breakdown, row: Row, ageDate: string): string {
  const code = classify ? classify(row, ageDate) : row[element];
  return groups.some((group) => group.code === code) ? code : UNKNOWN.code;
}
