import { dayNumber, formatDate, wholeYearsBetween } from "@/lib/shared/days";
import { edit } from "@/lib/engine/rules/define";
import type { Edit } from "@/lib/engine/rules/model";

export function wholeYears(birthDate: string, day: string): number {
  return wholeYearsBetween(dayNumber(birthDate), dayNumber(day));
}

/** Whole years, plus the share of the current year of life that has passed. */
export function exactYears(birthDate: string, day: string): number {
  const years = wholeYears(birthDate, day);
  const birthday = (age: number): number =>
    Date.UTC(Number(birthDate.slice(0, 4)) + age, Number(birthDate.slice(5, 7)) - 1, Number(birthDate.slice(8)));
  return years + (Date.parse(day) - birthday(years)) / (birthday(years + 1) - birthday(years));
}

export function bornByAgeDate(record: string): Edit {
  return edit({
    id: `${record}-born-by-age-date`,
    kind: "field",
    severity: "error",
    elements: ["BIRTH_DATE"],
    rule: "The birth date is not after the day on which ages are taken.",
    fix: "Correct the birth date, writing its year with four digits, or leave it blank if it is not known.",
    fails: (row, { ageDate }) => row.BIRTH_DATE > ageDate,
    message: (row, { ageDate }) =>
      `The birth date, ${formatDate(row.BIRTH_DATE)}, is after ${formatDate(ageDate)}, when ages are taken.`,
  });
}
