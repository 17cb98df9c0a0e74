/** Tells a fixed-width line whose shape is wrong from one whose values are. */
import { JOINED_FILES } from "@/lib/engine/intake/problem";
import type { RecordType } from "@/lib/engine/rules/model";
import { formatCount } from "@/lib/shared/format";
import { type EditFacts, GENERAL } from "../general-edits";
import { sayElement } from "../wording";
import { cutValue } from "./cut-value";
import { endOf, findShift, fits, type Line, type Shift } from "./find-shift";

export interface Damage {
  edit: EditFacts;
  message: string;
  elements: string[];
  /** No column can be trusted, so the line is stored with its digits masked and left out of quality edits. */
  garbled: boolean;
  /** The line with its columns put back, at the last and at the first place where they could have slipped. */
  repairs?: [latest: string, earliest: string];
  /** By how many columns, and the positions of the elements that neither repair is sure to have right. */
  shift?: number;
  suspects?: number[];
  /** The rest of the line, where that is another record. */
  secondRecord?: string;
}

/** Fewer field errors than this are clearer as they are. */
const FEWEST_FAULTS = 3;

function repair(text: string, at: number, shift: number): string {
  return text.slice(0, at) + text.slice(at + shift);
}

function shiftDamage(line: Line, { by: shift, first }: Shift): Damage {
  const { type, text, errors } = line;
  const startsBefore = fits(line, first, shift);
  let earliest = first;
  while (startsBefore && earliest > 3 && fits(line, earliest - 1, shift)) earliest--;
  const from = type.elements[startsBefore ? Math.max(earliest - 1, 0) : first];
  const latestCut = startsBefore ? type.elements[first].start : endOf(type.elements[first]);
  const earliestCut = startsBefore ? type.elements[earliest].start : latestCut;

  const direction = `${formatCount(Math.abs(shift), "column")} too far ${shift > 0 ? "right" : "left"}`;
  const place = `${startsBefore ? "just before" : "in"} the ${sayElement(type.elements[first])}`;
  const tab = text.includes("\t") ? ` There is a tab in column ${text.indexOf("\t") + 1}.` : "";
  const suspects = type.elements.flatMap(({ start, unused }, slot) =>
    !unused && start >= from.start && start < latestCut ? [slot] : [],
  );
  return {
    edit: GENERAL.shifted,
    message:
      `The columns shift between ${from.start + 1} and ${latestCut}, ${place}. ` +
      `Everything after that sits ${direction}.${tab}`,
    elements: [...new Set([...suspects, first, ...errors])].map((slot) => type.elements[slot].id),
    garbled: true,
    shift,
    suspects,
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
  const shift = findShift(line);
  if (shift) return shiftDamage(line, shift);

  const { type, text, errors: faulty } = line;
  const overflow = text.length > type.length ? cutValue(text, type.length, text.length).length : 0;
  if (overflow === 0 && faulty.length < FEWEST_FAULTS) return null;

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
