import type { RecordType } from "@/lib/dictionary/model";
import { passesFieldCheck, rowOfText } from "@/lib/dictionary/values";
import { isHidden, type View } from "./view";

/** The record code, college and term, which open every line. */
const HEADER_WIDTH = 8;

type Span = readonly [start: number, end: number];

/** Masks a stored fixed-width line and keeps its columns. Of a line of no known type, only the opening is safe to show. */
export function maskLine(view: View, type: RecordType | undefined, text: string, rejected: boolean): string {
  if (view.sensitive && view.confidential) return text;
  const spans: Span[] = type ? hiddenSpans(view, type, text, rejected) : [[HEADER_WIDTH, text.length]];
  return spans.reduce((line, [start, end]) => {
    const part = line.slice(start, end);
    return line.slice(0, start) + "*".repeat(part.length) + line.slice(start + part.length);
  }, text);
}

function hiddenSpans(view: View, type: RecordType, text: string, rejected: boolean): Span[] {
  const hidden = type.elements.filter((element) => isHidden(view, element));
  const first = hidden[0];
  if (!first) return [];
  if (!rejected || !mayHaveShifted(type, text, first.start)) {
    return hidden.map(({ start, width }) => [start, start + width]);
  }
  // However far the columns moved, a hidden value is no further from the line's end than it should be.
  const last = type.elements.findLast((element) => !element.unused) ?? first;
  const distanceFromEnd = last.start + last.width - first.start;
  const start = Math.min(first.start, text.trimEnd().length - distanceFromEnd);
  return [[Math.max(HEADER_WIDTH, start), text.length]];
}

/** A shift that reaches the hidden columns spoils the line's end, or a value there. */
function mayHaveShifted(type: RecordType, text: string, firstHiddenColumn: number): boolean {
  if (text.trimEnd().length > type.length) return true;
  const row = rowOfText(type, text);
  const failing = type.elements.filter(
    (element) => !element.unused && !passesFieldCheck(element, row[element.id] ?? ""),
  );
  return failing.length > 2 || failing.some(({ start, width }) => start + width >= firstHiddenColumn);
}
