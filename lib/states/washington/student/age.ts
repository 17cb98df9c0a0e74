import { derivation } from "@/lib/engine/rules/define";
import type { Derivation } from "@/lib/engine/rules/model";
import { bornByAgeDate, exactYears } from "../age";
import { isOnPeopleSoft } from "../colleges";
import { coded, date, decimal } from "../columns";
import type { Topic } from "./topic";

const TOLERANCE = 0.25 + 1e-9;

/** Rounding stops at .75, because a student is 19 until their 20th birthday and the age groups must say so. */
function ageFromBirth(reported: string, birthDate: string, day: string): string {
  const exact = exactYears(birthDate, day);
  const nearest = Math.round(exact * 4) / 4;
  const isClose = reported !== "" && [exact, nearest].some((age) => Math.abs(Number(reported) - age) <= TOLERANCE);
  return isClose ? reported : String(Math.min(nearest, Math.floor(exact) + 0.75));
}

function blankedOutOfRange(element: string): Derivation {
  return derivation({
    element,
    reads: ["AGE"],
    converts: true,
    rule: `In legacy records, ${element} becomes blank for an age under 13 or over 85.99.`,
    compute: ({ AGE: age }, context) =>
      age === "" || isOnPeopleSoft(context) || (Number(age) >= 13 && Number(age) < 86) ? undefined : "",
  });
}

function groupOf(age: string, firstAges: readonly number[], codes: string): string | undefined {
  return age === "" ? undefined : codes.charAt(firstAges.filter((first) => Number(age) >= first).length);
}

export const age: Topic = {
  elements: [
    date("BIRTH_DATE", "birth date", 3, { description: "The student's date of birth.", picture: "Datetime" }),
    decimal("AGE", "age", [5, 2], 3, {
      description:
        "Age on the quarter's first day, to a quarter of a year. Legacy ages under 13 or over 85.99 become blank.",
      example: "25.5",
    }),
    coded("AGE_GRP_PRIMARY", "broad age group", 1, 2, {
      description: "The whole years of AGE, in four groups.",
      codes: { 1: "Under 20", 2: "20-29", 3: "30-39", 4: "40 or above" },
    }),
    coded("AGE_GRP_SECONDARY", "five-year age group", 1, 2, {
      description: "The whole years of AGE, in eleven groups.",
      codes: {
        A: "Under 20",
        B: "20-24",
        C: "25-29",
        D: "30-34",
        E: "35-39",
        F: "40-44",
        G: "45-49",
        H: "50-54",
        I: "55-59",
        J: "60-64",
        K: "65+",
      },
    }),
  ],

  derivations: [
    derivation({
      element: "AGE",
      reads: ["AGE", "BIRTH_DATE"],
      rule: "AGE is the age from BIRTH_DATE on the quarter's first day, within 0.25.",
      compute: (row, { ageDate }) => (row.BIRTH_DATE ? ageFromBirth(row.AGE, row.BIRTH_DATE, ageDate) : undefined),
    }),
    derivation({
      element: "AGE_GRP_PRIMARY",
      reads: ["AGE"],
      rule: "AGE_GRP_PRIMARY is the group of AGE's whole years: under 20, 20-29, 30-39, or 40 and above.",
      compute: (row) => groupOf(row.AGE, [20, 30, 40], "1234"),
    }),
    derivation({
      element: "AGE_GRP_SECONDARY",
      reads: ["AGE"],
      rule: "AGE_GRP_SECONDARY is the five-year group of AGE's whole years, from A (under 20) to K (65 and above).",
      compute: (row) => groupOf(row.AGE, [20, 25, 30, 35, 40, 45, 50, 55, 60, 65], "ABCDEFGHIJK"),
    }),
    // AGE comes last, since the groups go by it.
    ...["AGE_GRP_PRIMARY", "AGE_GRP_SECONDARY", "AGE"].map(blankedOutOfRange),
  ],

  edits: [bornByAgeDate("STUDENT")],
};
