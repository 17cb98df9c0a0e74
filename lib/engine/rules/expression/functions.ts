/** The functions of every rule set. None is called with an unknown argument, and `undefined` is unknown. */
import { dayNumber, daysBetween, wholeYearsBetween } from "@/lib/shared/days";
import { wholeNumber } from "@/lib/shared/digits";
import { formatNumber } from "@/lib/shared/format";
import { dayOfDate, readDate, sayDate } from "../dates";
import type { NamedFunction } from "../library";
import type { Calendar, Context } from "../model";
import { RuleError } from "../problem";

/** It is given the context first. An element's own expressions have only that of the term. */
export interface ContextFunction {
  signature: string;
  about: string;
  of: "term" | "set";
  run(context: Context, ...args: never[]): unknown;
}

export type RuleFunction = NamedFunction | ContextFunction;

const LONGEST_VALUE = 100_000;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

export function fault(reason: string): never {
  throw new RuleError(reason);
}

export function withinLimit(length: number): void {
  if (length > LONGEST_VALUE) fault("It makes a value that is too long.");
}

/** `scale` puts back an implied decimal point. */
export function readNumber(text: string, scale = 1): number | undefined {
  const digits = wholeNumber(text);
  if (digits >= 0) return digits / scale;
  return text !== "" && DECIMAL.test(text) ? Number(text) : undefined;
}

function toInt(value: string | number): number {
  if (typeof value === "number") return Math.trunc(value);
  return wholeNumber(value) >= 0 || /^[+-]\d+$/.test(value) ? Number(value) : fault("int() was given no whole number.");
}

function sizeOf(value: string | object): number {
  if (typeof value === "string") return /[\ud800-\udbff]/.test(value) ? [...value].length : value.length;
  return value instanceof Map ? value.size : (value as unknown[]).length;
}

function substring(text: string, from: number, to = text.length): string {
  return from < 0 || to < from || to > text.length ? fault("substring() is out of range.") : text.slice(from, to);
}

function join(texts: string[], separator = ""): string {
  withinLimit(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

type Run = (...args: never[]) => unknown;

/** The part of CEL's own that rules may use, with the type that each gives. A method takes its receiver first. */
export const CEL_FUNCTIONS: ReadonlyMap<string, [gives: string, run: Run]> = new Map<string, [string, Run]>([
  ["size", ["int", sizeOf]],
  ["int", ["int", toInt]],
  ["double", ["double", (value: string | number) => readNumber(String(value)) ?? fault("double() got no number.")]],
  ["string", ["string", String]],
  [".size", ["int", sizeOf]],
  [".contains", ["bool", (text: string, part: string) => text.includes(part)]],
  [".startsWith", ["bool", (text: string, part: string) => text.startsWith(part)]],
  [".endsWith", ["bool", (text: string, part: string) => text.endsWith(part)]],
  [".indexOf", ["int", (text: string, part: string, from?: number) => text.indexOf(part, from)]],
  [".substring", ["string", substring]],
  [".trim", ["string", (text: string) => text.trim()]],
  [".lowerAscii", ["string", (text: string) => text.toLowerCase()]],
  [".upperAscii", ["string", (text: string) => text.toUpperCase()]],
  [".split", ["list<string>", (text: string, separator: string) => text.split(separator)]],
  [".join", ["string", join]],
  [".sum", ["double", (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0)]],
]);

const plain = (signature: string, about: string, run: Run): RuleFunction => ({ signature, about, run });

export function builtInFunctions(calendar: Calendar): Record<string, RuleFunction> {
  return {
    number: plain("(string): double", "An element's amount, with its implied decimals.", readNumber),
    isNumber: plain("(string): bool", "Whether it is a number.", (text: string) => readNumber(text) !== undefined),
    date: plain("(string): int", "A date as YYYYMMDD, to compare with another.", readDate),
    isDate: plain("(string): bool", "Whether it is a real date.", (text: string) => readDate(text) !== undefined),
    daysBetween: plain("(string, string): int", "Days from one date to another.", (from: string, to: string) => {
      const [first, last] = [readDate(from), readDate(to)];
      return first && last && daysBetween(dayOfDate(first), dayOfDate(last));
    }),
    age: {
      signature: "(string): int",
      about: "Whole years from a birth date to `ageDate`.",
      of: "term",
      run({ ageDate }: Context, text: string) {
        const born = readDate(text);
        return born && ageDate ? wholeYearsBetween(born, dayNumber(ageDate)) : undefined;
      },
    },
    since: {
      signature: "(string): bool",
      about: "Whether the term reported is this one or later.",
      of: "term",
      run: (context: Context, from: string) => (calendar.isTerm(from) ? context.holds({ from }) : undefined),
    },
    count: {
      signature: "(string): int",
      about: "How many records of a type were sent.",
      of: "set",
      run: (context: Context, record: string) => context.count(record),
    },
    atHand: {
      signature: "(string): bool",
      about: "Whether a link's file or table is at hand.",
      of: "set",
      run: (context: Context, link: string) => context.has(link),
    },
    unknown: plain("(): dyn", "No answer: an edit that comes to it passes.", () => undefined),
    part: plain(
      "(string, int, int): string",
      "The characters between two positions, counted from 0.",
      (text: string, from: number, to: number) => text.slice(from, to),
    ),
    either: plain("(string, string): string", "The first, unless it is blank.", (a: string, b: string) => a || b),
    padStart: plain(
      "(string, int, string): string",
      "Fills to a width, on the left.",
      (text: string, width: number, fill: string) => (withinLimit(width), text.padStart(width, fill)),
    ),
    round: plain("(double): double", "The nearest whole number.", Math.round),
    floor: plain("(double): double", "The whole number at or below.", Math.floor),
    abs: plain("(double): double", "Without its sign.", Math.abs),
    min: plain("(double, double): double", "The smaller.", Math.min),
    max: plain("(double, double): double", "The larger.", Math.max),
    label: plain("(string): string", "The label of an element's code.", (code: string) => code),
    sayDate: plain("(string): string", "A date in words.", sayDate),
    termName: plain("(string): string", "A term in words, or a blank.", (term: string) =>
      calendar.isTerm(term) ? calendar.describe(term) : "",
    ),
    fixed: plain("(double, int): string", "A number with so many decimals.", (number: number, decimals: number) =>
      number.toFixed(decimals),
    ),
    grouped: plain("(double): string", "A number with commas between thousands.", formatNumber),
  };
}
