/** Builders for the kinds of element that California's fixed-width records are made of. */
import type { ElementDefinition } from "@/lib/engine/rules/define";
import { wholeNumber } from "@/lib/shared/digits";
import type { Code, Form } from "@/lib/engine/rules/model";
import { isDate, sayDate } from "./calendar";

type Options = Partial<ElementDefinition>;
export type CodeList = Readonly<Record<string, string | Omit<Code, "code">>>;

const twoDigits = (count: number): string => String(count).padStart(2, "0");

export function codes(list: CodeList): Code[] {
  return Object.entries(list).map(([code, entry]) =>
    typeof entry === "string" ? { code, label: entry } : { code, ...entry },
  );
}

/** Codes known to be in use, whose meanings are not published. */
export function unlabeled(...list: string[]): CodeList {
  return Object.fromEntries(list.map((code) => [code, `Code ${code}`]));
}

export function matching(pattern: RegExp, expected: string): Form {
  return { accepts: (value) => pattern.test(value), expected };
}

export function text(id: string, name: string, width: number, options: Options = {}): ElementDefinition {
  const example = options.codes?.[0].code ?? (options.required ? "1".repeat(width) : "");
  return { id, name, width, type: { kind: "text" }, picture: `X(${twoDigits(width)})`, example, ...options };
}

/** A deleted element, or with the id FILLER the spare columns at the end. */
export function unused(id: string, width: number): ElementDefinition {
  return text(id, id === "FILLER" ? "filler" : "no longer collected", width, { unused: true });
}

/** An element of the dictionary that must hold one of its codes. */
export function coded(id: string, name: string, list: CodeList, options: Options = {}): ElementDefinition {
  const width = Math.max(...Object.keys(list).map((code) => code.length));
  return text(id, name, width, { codes: codes(list), unlisted: "error", required: true, ...options });
}

/** Outside the dictionaries, with a list known to be complete. */
export function completeList(id: string, name: string, list: CodeList, options: Options = {}): ElementDefinition {
  return coded(id, name, list, { required: false, expected: true, ...options });
}

/** Outside the dictionaries, with a list that is probably complete or was only seen in use. */
export function likelyList(id: string, name: string, list: CodeList, options: Options = {}): ElementDefinition {
  return coded(id, name, list, { required: false, unlisted: "warning", ...options });
}

/** Outside the dictionaries, with some codes' meanings known. */
export function labeled(id: string, name: string, list: CodeList, options: Options = {}): ElementDefinition {
  return coded(id, name, list, { required: false, unlisted: undefined, ...options });
}

/** All 8s means "not applicable" and all 9s "unknown", throughout the state's files. */
export function isPlaceholder(value: string): boolean {
  return (value[0] === "8" || value[0] === "9") && /^(8+|9+)$/.test(value);
}

/** Whether a numeric element holds a real amount. */
export function isAmount(value: string): boolean {
  return wholeNumber(value) >= 0 && !isPlaceholder(value);
}

/** Puts an implied decimal point back: "0350" with two decimals is "3.50". */
export function sayAmount(value: string, decimals: number): string {
  return wholeNumber(value) >= 0 ? (Number(value) / 10 ** decimals).toFixed(decimals) : value || "blank";
}

interface NumberOptions extends Options {
  /** The largest amount, in whole units. */
  most?: number;
}

/** `picture` is "9(03)" or, with an implied decimal point, "99V99". */
export function number(id: string, name: string, picture: string, options: NumberOptions = {}): ElementDefinition {
  const { most, ...rest } = options;
  const [whole, fraction = ""] = picture.split("V");
  const decimals = fraction.length;
  const width = Number(/\((\d+)\)/.exec(whole)?.[1] ?? whole.length) + decimals;
  const largest = most === undefined ? Infinity : most * 10 ** decimals;
  const places = decimals ? `, the last ${decimals === 1 ? "one" : "two"} after an implied decimal point` : "";
  const limit = most === undefined ? "" : `, for at most ${most.toLocaleString("en-US")}`;
  return text(id, name, width, {
    type: { kind: "number", decimals },
    picture,
    form: {
      accepts: (value) => value.length === width && wholeNumber(value) <= largest,
      expected: `${width} digits${places}${limit}`,
    },
    decode: (value) => (width > 1 && isPlaceholder(value) ? undefined : sayAmount(value, decimals)),
    example: "0".repeat(width),
    ...rest,
  });
}

interface DateOptions extends Options {
  /** The day may be 99. */
  unknownDay?: boolean;
}

export function date(
  id: string,
  name: string,
  pattern: "YYMMDD" | "YYYYMMDD",
  options: DateOptions = {},
): ElementDefinition {
  const { unknownDay, ...rest } = options;
  return text(id, name, pattern.length, {
    type: { kind: "date", pattern },
    picture: `9(${twoDigits(pattern.length)})`,
    form: {
      accepts: (value) => value.length === pattern.length && isDate(value, unknownDay),
      expected: `a real date written ${pattern}${unknownDay ? " (99 for an unknown day)" : ""}`,
    },
    decode: sayDate,
    example: pattern === "YYMMDD" ? "260824" : "20000115",
    ...rest,
  });
}

/** A date outside the dictionaries, which may also be all 8s or all 9s. */
export function looseDate(id: string, name: string, pattern: "YYMMDD" | "YYYYMMDD"): ElementDefinition {
  const [eights, nines] = ["8".repeat(pattern.length), "9".repeat(pattern.length)];
  return date(id, name, pattern, {
    picture: `X(${twoDigits(pattern.length)})`,
    codes: codes({ [eights]: "Not applicable", [nines]: "Unknown" }),
    unknown: [nines],
    unknownDay: pattern === "YYYYMMDD",
  });
}

/** One position for each of `meanings`; decodes to those marked with `yes`. */
export function flags(
  id: string,
  name: string,
  meanings: readonly string[],
  options: Options = {},
  yes = "Y",
): ElementDefinition {
  return text(id, name, meanings.length, {
    positions: meanings,
    decode: (value) => meanings.filter((_, position) => value[position] === yes).join("; ") || "None marked",
    ...options,
  });
}

/** For a record type whose own dictionary is not at hand. */
export const LAYOUT_ONLY =
  "The state's dictionary for this record is not at hand. Its layout, key, dates, numbers and known code lists are " +
  "checked, with the edits listed here; the state may run others.";

/** Marks a run of elements as masked by default. */
export function sensitive(elements: readonly ElementDefinition[]): ElementDefinition[] {
  return elements.map((element) => (element.unused ? element : { ...element, protection: "sensitive" }));
}
