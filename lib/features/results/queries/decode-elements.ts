import { isHidden, MASKED, type View } from "@/lib/access/masking";
import type { Protection, RecordType, Row } from "@/lib/engine/rules/model";
import { decodeValue } from "@/lib/engine/rules/values";

export interface ElementValue {
  id: string;
  name: string;
  /** The first and last column in a fixed-width line, counted from 1. */
  columns: [number, number] | null;
  value: string;
  meaning: string | null;
  protection: Protection | null;
  masked: boolean;
  /** Termgate filled it in. */
  derived: boolean;
}

/** `row` must already be masked for the view. Filler and deleted elements are left out. */
export function decodeElements(
  view: View,
  type: RecordType,
  row: Row,
  derived: readonly string[] = [],
): ElementValue[] {
  return type.elements
    .filter(({ unused }) => !unused)
    .map((element) => {
      const value = isHidden(view, element) ? MASKED : (row[element.id] ?? "");
      const masked = value.startsWith("*") && (element.protection !== undefined || /^\*+$/.test(value));
      return {
        id: element.id,
        name: element.name,
        columns: type.format === "fixed" ? [element.start + 1, element.start + element.width] : null,
        value,
        meaning: masked ? null : (decodeValue(element, value) ?? null),
        protection: element.protection ?? null,
        masked,
        derived: derived.includes(element.id),
      };
    });
}
