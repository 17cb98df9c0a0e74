import { derivation } from "@/lib/engine/rules/define";
import { code, coded, yesNo } from "../columns";
import { earlierQuarters, lastFound } from "./carry-forward";
import type { Topic } from "./topic";

const SEX_CONVERSIONS: Readonly<Record<string, string>> = { N: "X", U: "" };

export const background: Topic = {
  elements: [
    coded("SEX", "sex", 1, 3, {
      description: "The student's legal sex.",
      codes: {
        M: "Male",
        F: "Female",
        X: "Not exclusively male or female",
        N: "Non-binary in PeopleSoft; becomes X",
        U: "Unknown in PeopleSoft; becomes blank",
      },
    }),
    coded("FAM_STAT", "family status", 2, 3, {
      description: "Whether the student has a partner and dependents.",
      codes: {
        11: "Single parent with children or other dependents",
        12: "Couple with children or other dependents",
        13: "Without children or other dependents",
        90: "Other",
      },
    }),
    coded("FIRST_GENERATION", "first-generation status", 1, 3, {
      description: "Neither of the student's parents has a college degree.",
      codes: { Y: "Yes", N: "No", U: "Unknown" },
      unknown: ["U"],
    }),
    yesNo("ECON_DISAD_IND", "economic disadvantage flag", 3, {
      description:
        "The student has need-based aid or a need-based waiver, or is in a program for people on low incomes.",
      coverage: "Only the code is checked: aid and waivers are not in this table.",
    }),
    yesNo("DISABILITY", "disability", 4, { description: "The student has reported a disability." }),
    yesNo("REGISTERED_DISABILITY", "registered disability", 4, {
      description: "The college's disability services have approved an accommodation.",
      picture: "CHAR(1)",
    }),
    code("HEALTH_LIM", "health limitation", 4, 4, {
      description: "The kind of disability. REGISTERED_DISABILITY replaced it in 2023-24.",
      coverage: "Only the length is checked: colleges built the code in different ways.",
      until: "C341",
      example: "1A",
    }),
  ],

  derivations: [
    derivation({
      element: "SEX",
      reads: ["SEX"],
      converts: true,
      rule: "PeopleSoft's N for SEX becomes X, and its U becomes blank.",
      compute: (row) => SEX_CONVERSIONS[row.SEX],
    }),
    derivation({
      element: "FIRST_GENERATION",
      reads: [],
      converts: true,
      rule: "FIRST_GENERATION becomes Y for a student who was Y in any earlier accepted quarter.",
      compute: (row, context) =>
        earlierQuarters(row, context).some((record) => record.row.FIRST_GENERATION === "Y") ? "Y" : undefined,
    }),
    derivation({
      element: "DISABILITY",
      reads: [],
      severity: "none",
      rule: "At a PeopleSoft college, a blank DISABILITY takes the last value that the same college reported.",
      compute(row, context) {
        // Category 4 data never passes from one college to another.
        const ownQuarters = earlierQuarters(row, context).filter((record) => record.college === context.college);
        return lastFound("DISABILITY", ownQuarters, context);
      },
    }),
  ],

  edits: [],
};
