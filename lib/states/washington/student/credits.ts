import { derivation, edit, type ElementDefinition } from "@/lib/engine/rules/define";
import { isOnPeopleSoft } from "../colleges";
import { coded, decimal } from "../columns";
import { FROM_CLASS_RECORDS, type Topic } from "./topic";

const CAUTION = "Use with caution: grades may not all be in when it is taken.";
const SOURCES = { STATE: "state-funded", CONTRACT: "contract-funded", STUDENT: "student-funded", TOTAL: "total" };

function bySource(column: (suffix: string, source: string) => ElementDefinition): ElementDefinition[] {
  return Object.entries(SOURCES).map(([suffix, source]) => column(suffix, source));
}

function fromGrading(id: string, name: string, size: readonly [number, number], meaning: string): ElementDefinition {
  return decimal(id, name, size, 3, { description: `${meaning} ${CAUTION}`, coverage: FROM_CLASS_RECORDS });
}

export const credits: Topic = {
  elements: [
    ...bySource((suffix, source) =>
      decimal(`CREDITS_${suffix}`, `${source} credits`, [4, 1], 3, {
        description: `The ${source} credits that the student took in the quarter's reportable courses.`,
        coverage: FROM_CLASS_RECORDS,
      }),
    ),
    coded("FULL_PART_TIME_IND", "full-time or part-time status", 2, 3, {
      description: "Full time is 12 credits or more; before summer 2005 it was 10.",
      codes: { F: "Full-Time", P: "Part-Time" },
    }),
    ...bySource((suffix, source) =>
      decimal(`FTES_${suffix}`, `${source} FTES`, [6, 3], 3, {
        description: `The student's ${source} load as a share of one full-time equivalent student.`,
        coverage: FROM_CLASS_RECORDS,
      }),
    ),
    coded("CREDIT_LEVEL", "credit level", 1, 3, {
      description: `How much college credit the student had earned before the quarter. ${CAUTION}`,
      coverage: FROM_CLASS_RECORDS,
      codes: { 0: "First time, first year", 1: "Other first year", 2: "Other college level" },
    }),
    fromGrading(
      "CUM_CLVL_CR_EARNED",
      "college-level credits earned",
      [4, 1],
      "Credits earned so far at this college in courses numbered 100 and up.",
    ),
    fromGrading("CUM_CREDITS_EARNED", "credits earned", [4, 1], "All credits earned so far at this college."),
    fromGrading("CUM_HOURS_EARNED", "hours earned", [6, 1], "All hours earned so far at a technical college."),
    fromGrading("GPA", "quarter GPA", [3, 2], "The quarter's unofficial grade point average."),
    fromGrading(
      "GPA_CLVL",
      "college-level GPA",
      [3, 2],
      "The unofficial average so far in courses numbered 100 and up.",
    ),
    fromGrading("GPA_CUM", "cumulative GPA", [3, 2], "The unofficial average so far in all courses at this college."),
    fromGrading("GPA_QTR_CR", "GPA credits", [3, 1], "The quarter's credits that count toward the average."),
    fromGrading("GPA_QTR_HR", "GPA hours", [3, 0], "The quarter's clock hours that count toward the average."),
    ...bySource((suffix, source) =>
      decimal(`HOURS_${suffix}`, `${source} contact hours`, [5, 1], 3, {
        description: `A technical college student's ${source} contact hours. Retired in 1999-2000.`,
        until: "9901",
      }),
    ),
  ],

  derivations: [
    derivation({
      element: "FULL_PART_TIME_IND",
      reads: ["CREDITS_TOTAL"],
      rule: "FULL_PART_TIME_IND is F at 12 or more total credits (10 before summer 2005), and P below that.",
      compute(row, context) {
        if (row.CREDITS_TOTAL === "") return undefined;
        return Number(row.CREDITS_TOTAL) >= (context.holds({ from: "A561" }) ? 12 : 10) ? "F" : "P";
      },
    }),
  ],

  edits: [
    edit({
      id: "STUDENT-credits-add-up",
      kind: "integrity",
      severity: "warning",
      elements: ["CREDITS_TOTAL", "CREDITS_STATE", "CREDITS_CONTRACT", "CREDITS_STUDENT"],
      rule: "In legacy records, state, contract and student-funded credits should add up to the total.",
      fix: "Check the four credit columns against the student's enrollments.",
      note: "The dictionary says that they need not add up at a PeopleSoft college.",
      fails(row, context) {
        const parts = [row.CREDITS_STATE, row.CREDITS_CONTRACT, row.CREDITS_STUDENT];
        if (isOnPeopleSoft(context) || [row.CREDITS_TOTAL, ...parts].includes("")) return false;
        return Math.abs(parts.reduce((sum, part) => sum + Number(part), 0) - Number(row.CREDITS_TOTAL)) > 0.05;
      },
      message: (row) =>
        `Total credits are ${row.CREDITS_TOTAL}, but the parts are ${row.CREDITS_STATE} state, ${row.CREDITS_CONTRACT} contract and ${row.CREDITS_STUDENT} student-funded.`,
    }),
  ],
};
