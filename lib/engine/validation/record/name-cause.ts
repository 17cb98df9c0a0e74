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
  /** It can be seen in the value, so it is true whatever was meant. */
  isFact?: boolean;
  /** The value with the slip undone. */
  meant: string;
  /** That value would not even get a warning. */
  isUsual: boolean;
}

interface Slip extends Omit<Cause, "meant" | "isUsual"> {
  /** What the value may have been, or nothing when the slip does not apply to the element. */
  undo(value: string, element: Element): string | string[];
}

const CENTURIES = ["19", "20"];

function withImpliedPoint(value: string, { type, width }: Element): string | string[] {
  const [, whole, fraction = ""] = /^ *(\d*)(?:\.(\d*?)0*)?$/.exec(value) ?? [];
  if (type.kind !== "number" || whole === undefined || fraction.length > type.decimals || !/\d/.test(value)) return [];
  return String(Number(whole + fraction.padEnd(type.decimals, "0"))).padStart(width, "0");
}

function withCentury(digits: string, { type }: Element): string[] {
  const lacksCentury = type.kind === "date" && type.pattern === "YYYYMMDD" && /^\d{6}$/.test(digits);
  return lacksCentury ? CENTURIES.map((century) => century + digits) : [];
}

function yearFirst(value: string, element: Element): string[] {
  if (element.type.kind !== "date") return [];
  const digits = value.replace(/[/-]/g, "");
  const turned = digits.slice(4) + digits.slice(0, 4);
  return [turned, ...withCentury(turned, element)];
}

/** Any number can lose its zeros. No century starts with one, and a code that is far too short lacks something else. */
function withLeadingZeros(value: string, element: Element): string | string[] {
  const { type, width } = element;
  if (!/^ *\d+$/.test(value) || (type.kind === "date" && type.pattern !== "YYMMDD")) return [];
  const padded = value.trim().padStart(width, "0");
  return type.kind !== "text" || !padded.startsWith("00") || findCode(element, padded) ? padded : [];
}

const SLIPS: readonly Slip[] = [
  { says: "It is in lower case, and codes are upper case.", isFact: true, undo: (value) => value.toUpperCase() },
  {
    says: "It has a decimal point, which this element only implies.",
    isFact: true,
    undo: (value, element) => (value.includes(".") ? withImpliedPoint(value, element) : []),
  },
  { says: "It has the letter O in place of a zero.", undo: (value) => value.replace(/O/gi, "0") },
  { says: "It has a zero in place of the letter O.", undo: (value) => value.replaceAll("0", "O") },
  { says: "It has the letter I or l in place of a one.", undo: (value) => value.replace(/[Il]/g, "1") },
  { says: "It is written month first, and the year must come first.", undo: yearFirst },
  { says: "Its year lacks the century.", undo: withCentury },
  {
    says: "It is short of the Xs that stand for its unknown part.",
    undo: (value, { width }) => value.padEnd(width, "X"),
  },
  { says: "It has lost its leading zeros.", undo: withLeadingZeros },
  {
    says: "It lacks the digits that follow the implied decimal point.",
    undo: (value, element) => (value.trim().length < element.width ? withImpliedPoint(value, element) : []),
  },
  {
    says: "It starts with a blank, and must start in its first column.",
    isFact: true,
    undo: (value) => value.trimStart(),
  },
];

/** Each slip that could explain why a value failed its field check, likeliest first. */
export function possibleCauses(element: Element, value: string, check: FieldCheck): Cause[] {
  if (value === "") return [];
  return SLIPS.flatMap(({ says, isFact, undo }) =>
    [undo(value, element)]
      .flat()
      .filter((meant) => meant !== "" && meant !== value && meant.length <= element.width)
      .flatMap((meant) => {
        const outcome = check(meant);
        return outcome === "error" ? [] : { says, isFact, meant, isUsual: outcome === null };
      }),
  );
}
