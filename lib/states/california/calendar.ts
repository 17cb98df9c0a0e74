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
