import { findElement, getRecordType } from "@/lib/engine/rules/lookup";
import { shippedRules } from "@/lib/states";
import { type Breakdown, UNKNOWN } from "./breakdown";

/** A breakdown with a group for each of an element's codes, apart from those that a record never keeps. */
export function byCode(id: string, title: string, record: string, element: string, without: string[] = []): Breakdown {
  const { codes = [], unknown = [] } = findElement(getRecordType(shippedRules, record), element)!;
  const groups = codes.filter(({ code }) => ![...unknown, ...without].includes(code));
  return { id, title, record, element, groups: [...groups.map(({ code, label }) => ({ code, label })), UNKNOWN] };
}
