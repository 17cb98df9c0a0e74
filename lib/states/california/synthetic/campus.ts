import { typeOfTerm, yearOfTerm } from "../calendar";
import { Random } from "@/lib/states/synthetic/random";

export type Values = Record<string, string>;

/** One made-up college in one term. */
export interface Campus {
  college: string;
  term: string;
  students: number;
  seed: number;
  outOfStateShare: number;
}

/** The month in which a term of each type starts. */
const FIRST_MONTHS = [8, 1, 1, 2, 3, 6, 6, 8, 9, 8];

export function digits(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

/** A day of the term as YYMMDD, counted in months from its start. */
export function dayOfTerm({ term }: Campus, months: number, day: number): string {
  return `${term.slice(0, 2)}${digits(FIRST_MONTHS[typeOfTerm(term)] + months, 2)}${digits(day, 2)}`;
}

/** Each topic has draws of its own, so that adding one does not change the others. */
export function draws(campus: Campus, topic: number, index: number): Random {
  return new Random(campus.seed, parseInt(campus.college, 36), yearOfTerm(campus.term), topic, index);
}

/** Spreads a share evenly over the indexes, so that small sets meet the quality limits as surely as large ones. */
export function fallsIn(index: number, share: number): boolean {
  return Math.floor((index + 1) * share) > Math.floor(index * share);
}

/** The same in every term. The first 9,999 have 00 in the middle, which no Social Security number has. */
export function studentId({ college }: Campus, index: number): string {
  return `${college}${digits(index + 1, 6)}`;
}

export function employeeId({ college }: Campus, index: number): string {
  return `E${college}${digits(index + 1, 5)}`;
}
