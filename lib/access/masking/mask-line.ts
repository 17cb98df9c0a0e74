import type { RecordType } from "@/lib/engine/rules/model";
import { passesFieldCheck, rowOfText } from "@/lib/engine/rules/values";
import { isHidden, type View } from "./view";

/** The record code, college and term, which open every line. */
const HEADER_WIDTH = 8;

/** A shift of more columns than this spoils more than two values. */
const QUIET_SHIFT = 12;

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
  const inPlace = hidden.map(({ start, width }): Span => [start, start + width]);
  if (!rejected || hidden.length === 0) return inPlace;

  const row = rowOfText(type, text);
  // An identifier is stored masked, so its form says nothing of the line.
  const failing = type.elements.filter(
    (element) => element.protection !== "identifier" && !passesFieldCheck(element, row[element.id]),
  );
  const last = type.elements.findLast((element) => !element.unused)!;
  const shortfall = last.start + last.width - text.trimEnd().length;
  const strayed = type.elements.some(({ id, start, unused }) => unused && start > hidden[0].start && row[id] !== "");
  if (shortfall === 0 && failing.length <= 1 && !strayed) return inPlace;

  // The columns may have shifted: any distance to the right, and to the left by no more than the line is short.
  const reach = Math.min(Math.max(0, shortfall), failing.length > 2 ? Infinity : QUIET_SHIFT);
  const from = Math.max(HEADER_WIDTH, hidden[0].start - reach);
  if (failing.length !== 1) return [[from, text.length]];
  // A lone faulty value stays in view, as it does in its finding.
  const [{ start, width }] = failing;
  return [...inPlace, [from, Math.max(from, start)], [Math.max(from, start + width), text.length]];
}
