import type { Element } from "@/lib/engine/rules/model";
import { findCode } from "@/lib/engine/rules/values";
import type { FieldCheck } from "./field-check";

export const CONTROL_CHARACTER = /[\p{Cc}\p{Cf}]/u;

export function sayControlCharacter(value: string): string {
  if (value.includes("\t")) return "a tab";
  const code = CONTROL_CHARACTER.exec(value)?.[0].codePointAt(0) ?? 0;
  return `an invisible control character (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
}

export interface Cause {
  says: string;
  /** The value as it was probably meant. */
  meant?: string;
}

interface Slip {
  says: string;
  /** The value with the slip undone, or `undefined` when the slip does not apply to the element. */
  undo(value: string, element: Element): string | undefined;
}

function withoutDecimalPoint(value: string, { type, width }: Element): string | undefined {
  if (type.kind !== "number" || !/^ *\d*\.\d*$/.test(value)) return undefined;
  return String(Math.round(Number(value) * 10 ** type.decimals)).padStart(width, "0");
}

function yearFirst(value: string, { type }: Element): string | undefined {
  if (type.kind !== "date") return undefined;
  const digits = value.replace(/[/-]/g, "");
  const century = type.pattern === "YYYYMMDD" && digits.length === 6 ? "20" : "";
  return century + digits.slice(4) + digits.slice(0, 4);
}

/** Any number can lose its zeros. A code that is far too short more likely lacks something else. */
function withLeadingZeros(value: string, element: Element): string | undefined {
  if (!/^ *\d+$/.test(value)) return undefined;
  const padded = value.trim().padStart(element.width, "0");
  const isLikely = element.type.kind !== "text" || !padded.startsWith("00") || findCode(element, padded);
  return isLikely ? padded : undefined;
}

/** Tried in order: the first whose undoing gives a valid value is taken to be the cause. */
const SLIPS: readonly Slip[] = [
  { says: "It is in lower case, and codes are upper case.", undo: (value) => value.toUpperCase() },
  { says: "It has the letter O in place of a zero.", undo: (value) => value.replace(/O/gi, "0") },
  { says: "It has a zero in place of the letter O.", undo: (value) => value.replaceAll("0", "O") },
  { says: "It has the letter I or l in place of a one.", undo: (value) => value.replace(/[Il]/g, "1") },
  { says: "It has a decimal point, which this element only implies.", undo: withoutDecimalPoint },
  { says: "It is written month first, and the year must come first.", undo: yearFirst },
  {
    says: "It is short of the Xs that stand for its unknown part.",
    undo: (value, { width }) => value.padEnd(width, "X"),
  },
  { says: "It has lost its leading zeros.", undo: withLeadingZeros },
  { says: "It starts with a blank, and must start in its first column.", undo: (value) => value.trimStart() },
];

/** The slip that explains why a value failed its field check, if there is one. */
export function nameCause(element: Element, value: string, check: FieldCheck): Cause | undefined {
  if (CONTROL_CHARACTER.test(value)) return { says: `It holds ${sayControlCharacter(value)}.` };
  for (const { says, undo } of SLIPS) {
    const meant = undo(value, element);
    if (meant && meant !== value && check(meant) !== "error") return { says, meant };
  }
  return undefined;
}
