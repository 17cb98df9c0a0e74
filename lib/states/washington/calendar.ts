import type { Functions } from "@/lib/engine/rules/library";
import type { Calendar, CollectionId } from "@/lib/engine/rules/model";
import { dayNumber, wholeYearsBetween } from "@/lib/shared/days";

/** A term is a YRQ: the academic year's code (C67 is 2026-27), then the quarter, from 1 (summer) to 4 (spring). */
export const QUARTER_NAMES: Readonly<Record<string, string>> = { 1: "Summer", 2: "Fall", 3: "Winter", 4: "Spring" };

const FIRST_DAYS = ["07-01", "09-15", "01-01", "04-01"];
const STRM_DIGITS = "5713";

/** The decade counts up from 1900 in base 36, so 9 is the 1990s and A the 2000s. */
export function startOfYear(year: string): number {
  return 1900 + parseInt(year.charAt(0), 36) * 10 + Number(year.charAt(1));
}

function yearStarting(start: number): string {
  const decade = Math.floor((start - 1900) / 10);
  return `${decade.toString(36).toUpperCase()}${start % 10}${(start + 1) % 10}`;
}

function isYear(year: string): boolean {
  return /^[5-9A-J]\d\d$/.test(year) && yearStarting(startOfYear(year)) === year;
}

function isYrq(yrq: string): boolean {
  return /^...[1-4]$/.test(yrq) && isYear(yearOf(yrq));
}

export function yearOf(yrq: string): string {
  return yrq.slice(0, 3);
}

export function quarterOf(yrq: string): number {
  return Number(yrq.charAt(3));
}

function calendarYearOf(yrq: string): number {
  return startOfYear(yrq) + (quarterOf(yrq) > 2 ? 1 : 0);
}

function strmOf(yrq: string): string {
  const year = String(calendarYearOf(yrq));
  return year.charAt(0) + year.slice(2) + STRM_DIGITS.charAt(quarterOf(yrq) - 1);
}

/** "" for what is not a ctcLink term. */
function yrqOfStrm(strm: string): string {
  if (!/^(1[5-9]|2\d)\d[1357]$/.test(strm)) return "";
  const year = (strm.startsWith("1") ? 1900 : 2000) + Number(strm.slice(1, 3));
  const quarter = STRM_DIGITS.indexOf(strm.charAt(3)) + 1;
  return yearStarting(quarter > 2 ? year - 1 : year) + quarter;
}

/** The quarter that holds a day written YYYY-MM-DD. */
export function yrqOfDay(day: string): string {
  const year = Number(day.slice(0, 4));
  const begun = (quarter: number): boolean => day.slice(5) >= FIRST_DAYS[quarter - 1]!;
  if (begun(1)) return yearStarting(year) + (begun(2) ? 2 : 1);
  return yearStarting(year - 1) + (begun(4) ? 4 : 3);
}

export function firstDayOf(yrq: string): string {
  return `${calendarYearOf(yrq)}-${FIRST_DAYS[quarterOf(yrq) - 1]}`;
}

function describeYear(year: string): string {
  const start = startOfYear(year);
  return `${start}-${String(start + 1).slice(2)}`;
}

export function wholeYears(birthDate: string, day: string): number {
  return wholeYearsBetween(dayNumber(birthDate), dayNumber(day));
}

/** The rules on age ask for one row's several times. */
let latestAge = { birthDate: "", day: "", years: Number.NaN };

function exactYears(birthDate: string, day: string): number {
  if (birthDate === latestAge.birthDate && day === latestAge.day) return latestAge.years;
  const years = wholeYears(birthDate, day);
  const birthday = (age: number): number =>
    Date.UTC(Number(birthDate.slice(0, 4)) + age, Number(birthDate.slice(5, 7)) - 1, Number(birthDate.slice(8)));
  const share = (Date.parse(day) - birthday(years)) / (birthday(years + 1) - birthday(years));
  latestAge = { birthDate, day, years: years + share };
  return latestAge.years;
}

export const calendar: Calendar = {
  isTerm: (term) => isYrq(term) && startOfYear(term) >= 1990,
  order: (term) => startOfYear(term) * 4 + quarterOf(term),
  describe: (term) => (isYrq(term) ? `${QUARTER_NAMES[quarterOf(term)]} ${calendarYearOf(term)}` : term),
  addYears: (term, years) => yearStarting(startOfYear(term) + years) + quarterOf(term),
  current: () => yrqOfDay(new Date().toISOString().slice(0, 10)),
  ageDate: (term: string, collection: CollectionId) =>
    collection === "wa-wabers" ? `${startOfYear(term) + 1}-06-30` : firstDayOf(term),
};

export const calendarFunctions: Functions = {
  isYear: { signature: "(string): bool", about: "Whether it is a year code, such as C67.", run: isYear },
  isYrq: { signature: "(string): bool", about: "Whether it is a year code and a quarter, such as C672.", run: isYrq },
  yearName: { signature: "(string): string", about: "2026-27 for C67.", run: describeYear },
  quarterName: { signature: "(string): string", about: "Like termName, also before 1990.", run: calendar.describe },
  calendarYearOf: { signature: "(string): int", about: "2026 for C672, and 2027 for C673.", run: calendarYearOf },
  strmOf: { signature: "(string): string", about: "The ctcLink term of a quarter: 2267 for C672.", run: strmOf },
  yrqOfStrm: { signature: "(string): string", about: "The quarter of a ctcLink term, or a blank.", run: yrqOfStrm },
  exactYears: {
    signature: "(string, string): double",
    about: "Whole years from a birth date to a day, plus the share of the current year of life that has passed.",
    run: exactYears,
  },
};
