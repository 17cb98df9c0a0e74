/** Tells a fixed-width line whose shape is wrong from one whose values are. */
import { JOINED_FILES } from "@/lib/engine/intake/problem";
import type { Element, RecordType } from "@/lib/engine/rules/model";
import { formatCount } from "@/lib/shared/format";
import { type EditFacts, GENERAL } from "../general-edits";
import { sayElement } from "../wording";
import { cutValue } from "./cut-value";
import type { FieldCheck } from "./field-check";

export interface Damage {
  edit: EditFacts;
  message: string;
  elements: string[];
  /** No column can be trusted, so the line is stored with its digits masked and left out of quality edits. */
  garbled: boolean;
  /** The line with its columns put back, at the last and at the first place where they could have slipped. */
  repairs?: [latest: string, earliest: string];
  /** The rest of the line, where that is another record. */
  secondRecord?: string;
}

interface Line {
  type: RecordType;
  checks: readonly (FieldCheck | null)[];
  text: string;
  /** Positions of the elements that failed their field checks, in order. */
  faulty: readonly number[];
}

/** Fewer field errors than this are clearer as they are. */
const FEWEST_FAULTS = 3;
const SMALL_SHIFTS = Array.from({ length: 12 }, (_, step) => [step + 1, -step - 1]).flat();

const endOf = (element: Element): number => element.start + element.width;

function fits({ type, checks, text }: Line, slot: number, shift: number): boolean {
  const { start, width } = type.elements[slot];
  return start + shift >= 0 && checks[slot]?.(cutValue(text, start + shift, width)) !== "error";
}

function restFits(line: Line, shift: number): boolean {
  for (let slot = line.faulty[0] + 1; slot < line.type.elements.length; slot++) {
    if (line.checks[slot] && !fits(line, slot, shift)) return false;
  }
  // Blanks fit many elements, so a shift counts only when it finds real values.
  return line.faulty.slice(1).some((slot) => {
    const { start, width } = line.type.elements[slot];
    return cutValue(line.text, start + shift, width) !== "";
  });
}

function findShift(line: Line): number | undefined {
  const { type, text } = line;
  const lastUsed = type.elements.findLast((element) => !element.unused)!;
  const impliedByLength = [text.length - type.length, text.trimEnd().length - endOf(lastUsed)];
  return [...impliedByLength, ...SMALL_SHIFTS].find((shift) => shift !== 0 && restFits(line, shift));
}

function repair(text: string, at: number, shift: number): string {
  return text.slice(0, at) + text.slice(at + shift);
}

function shiftDamage(line: Line, shift: number): Damage {
  const { type, text, faulty } = line;
  const first = faulty[0];
  const startsBefore = fits(line, first, shift);
  let earliest = first;
  while (startsBefore && earliest > 3 && fits(line, earliest - 1, shift)) earliest--;
  const from = type.elements[startsBefore ? Math.max(earliest - 1, 0) : first];
  const latestCut = startsBefore ? type.elements[first].start : endOf(type.elements[first]);
  const earliestCut = startsBefore ? type.elements[earliest].start : latestCut;

  const direction = `${formatCount(Math.abs(shift), "column")} too far ${shift > 0 ? "right" : "left"}`;
  const place = `${startsBefore ? "just before" : "in"} the ${sayElement(type.elements[first])}`;
  const tab = text.includes("\t") ? ` There is a tab in column ${text.indexOf("\t") + 1}.` : "";
  const suspects = type.elements.filter(({ start, unused }) => !unused && start >= from.start && start < latestCut);
  return {
    edit: GENERAL.shifted,
    message:
      `The columns shift between ${from.start + 1} and ${latestCut}, ${place}. ` +
      `Everything after that sits ${direction}.${tab}`,
    elements: [...new Set([...suspects, ...faulty.map((slot) => type.elements[slot])].map(({ id }) => id))],
    garbled: true,
    repairs: [repair(text, latestCut, shift), repair(text, earliestCut, shift)],
  };
}

export function joinDamage(type: RecordType, text: string, at: number): Damage {
  const edit = text.trimEnd().length > type.length ? GENERAL.tooLong : GENERAL.joined;
  return {
    edit: { ...edit, fix: GENERAL.joined.fix },
    message: `A second record starts in column ${at + 1}, as happens when ${JOINED_FILES}.`,
    elements: [],
    garbled: true,
    secondRecord: text.slice(at),
  };
}

export function findDamage(line: Line): Damage | null {
  const { type, text, faulty } = line;
  const overflow = text.length > type.length ? cutValue(text, type.length, text.length).length : 0;
  if (overflow === 0 && faulty.length < FEWEST_FAULTS) return null;

  const shift = faulty.length >= 2 ? findShift(line) : undefined;
  if (shift !== undefined) return shiftDamage(line, shift);

  const elements = faulty.map((slot) => type.elements[slot].id);
  if (overflow > 0) {
    const clue =
      faulty.length > 0 ? ` The first value out of place is the ${sayElement(type.elements[faulty[0]])}.` : "";
    return {
      edit: GENERAL.tooLong,
      message: `The line runs to column ${type.length + overflow}, but ${type.code} records end at ${type.length}.${clue}`,
      elements,
      garbled: true,
    };
  }

  const length = text.trimEnd().length;
  const firstFaulty = type.elements[faulty[0]];
  if (length >= endOf(firstFaulty)) return null;
  return {
    edit: GENERAL.cutShort,
    message: `The line ends at column ${length}, without the ${sayElement(firstFaulty)} or anything after it. ${type.code} records run to ${type.length}.`,
    elements,
    garbled: false,
  };
}
