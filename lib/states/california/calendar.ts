import { dayNumber, daysInMonth, formatDate, formatMonth, isRealDay, wholeYearsBetween } from "@/lib/shared/days";
import { wholeNumber } from "@/lib/shared/digits";
import type { Calendar } from "@/lib/engine/rules/model";

/** By term type, the last digit of a term's code. */
const TERM_TYPES = [
  { name: "Annual", ageDay: "10-15" },
  { name: "Winter intersession", ageDay: "02-01" },
  { name: "Winter quarter", ageDay: "02-01" },
  { name: "Spring", ageDay: "03-01" },
  { name: "Spring quarter", ageDay: "03-01" },
  { name: "Summer", ageDay: "07-01" },
  { name: "Summer quarter", ageDay: "07-01" },
  { name: "Fall", ageDay: "10-15" },
  { name: "Fall quarter", ageDay: "10-15" },
  { name: "Employee census", ageDay: "10-15" },
];

/** The state's system began in 1989. */
function centuryOf(twoDigits: number): number {
  return twoDigits >= 89 ? 1900 : 2000;
}

export function yearOfTerm(term: string): number {
  const year = wholeNumber(term, 0, 2);
  return centuryOf(year) + year;
}

export function typeOfTerm(term: string): number {
  return wholeNumber(term, 2, 3);
}

export const calendar: Calendar = {
  isTerm: (term) => /^\d{3}$/.test(term),
  order: (term) => yearOfTerm(term) * 10 + typeOfTerm(term),
  describe(term) {
    const year = yearOfTerm(term);
    if (typeOfTerm(term) === 0) return `Annual ${year - 1}-${term.slice(0, 2)}`;
    return `${TERM_TYPES[typeOfTerm(term)].name} ${year}`;
  },
  addYears: (term, years) => String(yearOfTerm(term) + years).slice(2) + term[2],
  ageDate: (term) => `${yearOfTerm(term)}-${TERM_TYPES[typeOfTerm(term)].ageDay}`,
};

export const UNKNOWN_DAY = 99;

/** A YYMMDD or YYYYMMDD value as the number YYYYMMDD, so that dates compare across centuries. */
export function dateNumber(value: string): number {
  const digits = wholeNumber(value);
  return value.length === 8 ? digits : digits + centuryOf(digits / 10000) * 10000;
}

export function isDate(value: string, allowUnknownDay = false): boolean {
  if (value.length !== 6 && value.length !== 8) return false;
  // As an integer, which divides far more quickly. What is not a number becomes 0.
  const date = dateNumber(value) | 0;
  const day = allowUnknownDay && date % 100 === UNKNOWN_DAY ? 1 : date % 100;
  return isRealDay((date / 10000) | 0, ((date / 100) | 0) % 100, day);
}

/** A date in words, or the value itself when it is not one. */
export function sayDate(value: string): string {
  if (!isDate(value, true)) return value || "blank";
  const digits = String(dateNumber(value)).padStart(8, "0");
  const [year, month, day] = [digits.slice(0, 4), digits.slice(4, 6), digits.slice(6)];
  if (Number(day) === UNKNOWN_DAY) return `an unknown day of ${formatMonth(Number(year), Number(month))}`;
  return formatDate(`${year}-${month}-${day}`);
}

export interface AgeRange {
  least: number;
  most: number;
}

/** The ages that a birth date allows, which differ only when its day is unknown. Null when the date is unknown. */
export function ageRange(birthDate: string, ageDate: string): AgeRange | null {
  if (birthDate === "99999999" || birthDate === "") return null;
  const born = wholeNumber(birthDate);
  const on = dayNumber(ageDate);
  if (born % 100 !== UNKNOWN_DAY) return { least: wholeYearsBetween(born, on), most: wholeYearsBetween(born, on) };
  const month = born - UNKNOWN_DAY;
  const lastDay = daysInMonth(Math.floor(born / 10000), Math.floor(born / 100) % 100);
  return { least: wholeYearsBetween(month + lastDay, on), most: wholeYearsBetween(month + 1, on) };
}

/** Whether a person is outside an age range whichever day of the month they were born on. */
export function ageIsOutside(birthDate: string, ageDate: string, lowest: number, highest: number): boolean {
  const age = ageRange(birthDate, ageDate);
  return age !== null && (age.most < lowest || age.least > highest);
}

/** "19 on Oct 15, 2026". */
export function sayAge(birthDate: string, ageDate: string): string {
  const { least, most } = ageRange(birthDate, ageDate) ?? { least: NaN, most: NaN };
  const age = most < 0 ? "not yet born" : least === most ? `${least}` : `${least} or ${most}`;
  return `${age} on ${formatDate(ageDate)}`;
}
