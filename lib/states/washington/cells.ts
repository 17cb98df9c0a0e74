import type { Functions } from "@/lib/engine/rules/library";
import { isRealDay } from "@/lib/shared/days";

/** Turns cells as people save them into the one form that edits see. What cannot be read is left as it is. */

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const TIME_OF_DAY = /[ T]\d{1,2}:\d\d(:\d\d(\.\d+)?)?\s*(AM|PM|Z|[+-]\d\d:?\d\d)?$/i;
const DATE_PATTERNS = [
  /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)$/,
  /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4}|\d\d)$/,
  /^(?<year>(19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<day>\d\d?)[- ](?<month>[a-z]{3})[a-z]*[- ](?<year>\d{4}|\d\d)$/i,
  /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
];
const BITS = new Map([
  ...["true", "yes", "1", "-1"].map((cell): [string, string] => [cell, "True"]),
  ...["false", "no", "0"].map((cell): [string, string] => [cell, "False"]),
]);

function normalizeCode(cell: string): string {
  return cell.replace(/\s+/g, "").toUpperCase();
}

export function padDigits(cell: string, width: number): string {
  const code = normalizeCode(cell).replace(/^(\d+)\.0+$/, "$1");
  return /^\d+$/.test(code) ? code.padStart(width, "0") : code;
}

export function normalizeLevelName(cell: string): string {
  return normalizeCode(cell).replace(/^([A-Z]{3})(\d)$/, "$1 $2");
}

export function normalizeBit(cell: string): string {
  return BITS.get(cell.toLowerCase()) ?? cell;
}

/** Reads thousands separators and decimal commas, and drops the noise of binary fractions (11.899999999999999). */
export function normalizeNumber(cell: string, scale: number): string {
  const groupsThousands = scale < 3 && /^\d{1,3}(,\d{3})+(\.\d*)?$/.test(cell);
  const plain = groupsThousands ? cell.replaceAll(",", "") : cell.replace(",", ".");
  if (!/^[+-]?(\d{1,15}\.?\d*|\.\d+)$/.test(plain)) return cell;
  const value = Number(plain);
  const rounded = Number(value.toFixed(scale));
  return Math.abs(value - rounded) < 1e-6 ? String(rounded) : cell;
}

export function isDay(value: string): boolean {
  const [, year, month, day] = /^((?:19|20)\d\d)-(\d\d)-(\d\d)$/.exec(value) ?? [];
  return isRealDay(Number(year), Number(month), Number(day));
}

/** A cell in a known form of date as YYYY-MM-DD, whether or not the day exists. */
function readDate(cell: string): string | undefined {
  const text = cell.replace(TIME_OF_DAY, "").trim();
  for (const pattern of DATE_PATTERNS) {
    const { year, month, day } = pattern.exec(text)?.groups ?? {};
    if (!year || !month || !day) continue;
    // Two-digit years are read as Excel reads them.
    const century = year.length === 4 ? "" : Number(year) < 30 ? "20" : "19";
    const monthNumber = /\d/.test(month) ? month : String(MONTHS.indexOf(month.toLowerCase()) + 1 || "");
    return monthNumber ? `${century}${year}-${monthNumber.padStart(2, "0")}-${day.padStart(2, "0")}` : undefined;
  }
  return undefined;
}

export function normalizeDate(cell: string): string {
  const written = readDate(cell);
  return written && isDay(written) ? written : cell;
}

function isImpossibleDay(cell: string): boolean {
  if (/^0{8}$/.test(cell)) return true;
  const [year, month, day] = readDate(cell)?.split("-").map(Number) ?? [];
  if (year === undefined) return false;
  const readsDayFirst = month > 12 && isRealDay(2000, day, month);
  return !readsDayFirst && (year === 0 || !isRealDay(year, month, day));
}

export const cellFunctions: Functions = {
  asCode: { signature: "(string): string", about: "In upper case, without spaces.", run: normalizeCode },
  asBit: { signature: "(string): string", about: "True or False, for Yes, No, 1, 0 and -1 too.", run: normalizeBit },
  asDate: { signature: "(string): string", about: "A date in a usual form, as YYYY-MM-DD.", run: normalizeDate },
  asLevelName: { signature: "(string): string", about: "ABE 2 for abe2.", run: normalizeLevelName },
  asNumber: {
    signature: "(string, int): string",
    about: "A number of so many decimal places, without separators or spare zeros.",
    run: normalizeNumber,
  },
  padDigits: {
    signature: "(string, int): string",
    about: "Like asCode, and digits get back the leading zeros that a spreadsheet drops.",
    run: padDigits,
  },
  spelledAs: {
    signature: "(string, list<string>): string",
    about: "The word of the list that differs from it only in case or spacing, if there is one.",
    run: (cell: string, words: string[]) => words.find((word) => normalizeCode(word) === normalizeCode(cell)) ?? cell,
  },
  isDay: { signature: "(string): bool", about: "Whether it is a real day of 1900 to 2099, as YYYY-MM-DD.", run: isDay },
  isImpossibleDay: {
    signature: "(string): bool",
    about: "Whether it has the form of a date but is no day, even read day first: 2/30/1999 or 00/00/0000.",
    run: isImpossibleDay,
  },
  switchesOn: {
    signature: "(string, list<string>): list<string>",
    about: "The labels of the digits that are 1 in an indicator.",
    run: (indicator: string, labels: string[]) => labels.filter((_, index) => indicator[index] === "1"),
  },
};
