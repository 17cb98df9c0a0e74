import type { Breakdown } from "./breakdown";
import { byCode } from "./by-code";
import { NURSING_BREAKDOWNS, TERM_BREAKDOWNS } from "./california";

/** What is reported from a collection. */
export interface Subject {
  title: string;
  /** The record types that are totalled, with what a total is called. The first is followed across terms. */
  totals: Readonly<Record<string, string>>;
  /** At most one has a rate. */
  breakdowns: readonly Breakdown[];
}

export const REPORTED = ["ca-term", "ca-annual", "wa-student"] as const;
export type Reported = (typeof REPORTED)[number];

export const SUBJECTS: Record<Reported, Subject> = {
  "ca-term": {
    title: "California students and grades",
    totals: { SB: "Headcount", SX: "Enrollments", XB: "Sections", CB: "Courses" },
    breakdowns: TERM_BREAKDOWNS,
  },
  "ca-annual": {
    title: "California nursing",
    totals: { SN: "Nursing students and applicants" },
    breakdowns: NURSING_BREAKDOWNS,
  },
  "wa-student": {
    title: "Washington students",
    totals: { STUDENT: "Headcount" },
    breakdowns: [
      byCode("age", "Headcount by age", "STUDENT", "AGE_GRP_SECONDARY"),
      byCode("ethnicity", "Headcount by race or ethnicity", "STUDENT", "RACE_ETHNIC_CODE"),
      byCode("sex", "Headcount by sex", "STUDENT", "SEX", ["N", "U"]),
      byCode("status", "Headcount by enrollment status", "STUDENT", "SOURCE"),
      byCode("load", "Headcount by full or part time", "STUDENT", "FULL_PART_TIME_IND"),
      byCode("kind", "Headcount by kind of student", "STUDENT", "KIND_OF_STUDENT"),
    ],
  },
};

export function findSubject(collection: string): Subject | undefined {
  return (SUBJECTS as Partial<Record<string, Subject>>)[collection];
}
