import { formatDate } from "@/lib/shared/days";
import type { Code, Element, RecordType, Row, TermContext } from "./model";

export const ANY_TERM: TermContext = { term: "", ageDate: "", holds: () => true };

/** Whether a value would get past the element's field check, without an error, in some term. */
export function passesFieldCheck(element: Element, value: string): boolean {
  if (element.unused) return true;
  if (value === "") return !element.required;
  if (findCode(element, value)) return true;
  if (element.form) return element.form.accepts(value, ANY_TERM);
  return element.unlisted !== "error";
}

export function findCode(element: Element, value: string): Code | undefined {
  return element.codes?.find((entry) => entry.code === value);
}

/** What a value means in words, or `undefined` when it speaks for itself or is not valid. */
export function decodeValue(element: Element, value: string): string | undefined {
  if (value === "" || element.unused) return undefined;
  const code = findCode(element, value);
  if (code) return code.label;
  if (!passesFieldCheck(element, value)) return undefined;
  if (element.decode) return element.decode(value);
  const isIsoDay = element.type.kind === "date" && /^\d{4}-\d{2}-\d{2}$/.test(value);
  return isIsoDay ? formatDate(value) : undefined;
}

/** Splits a fixed-width line into its elements. */
export function rowOfText(type: RecordType, text: string): Row {
  return Object.fromEntries(
    type.elements.map(({ id, start, width }) => [id, text.slice(start, start + width).trimEnd()]),
  );
}

/** Lays values out as a fixed-width line. Elements that the row lacks are left blank. */
export function textOfRow(type: RecordType, row: Partial<Row>): string {
  let text = "";
  for (const { id, width } of type.elements) {
    const value = row[id] ?? "";
    if (value.length > width) throw new Error(`${id} holds ${width} characters, not ${value.length}.`);
    text += value.padEnd(width);
  }
  return text;
}

/** The element with the field check that it has in a term. */
export function elementInTerm(element: Element, { holds }: TermContext): Element {
  const period = element.periods?.find(holds);
  return period ? { ...element, ...period, from: element.from, until: element.until } : element;
}
