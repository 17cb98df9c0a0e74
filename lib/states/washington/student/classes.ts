import { derivation } from "@/lib/engine/rules/define";
import { isOnPeopleSoft } from "../colleges";
import { coded, isOn, switches, yesNo } from "../columns";
import { FROM_CLASS_RECORDS, type Topic, yesOrNo } from "./topic";

const TIMES_AND_PLACES = ["on campus", "off campus", "mixed location", "other", "satellite"].flatMap((place) => [
  `Day, ${place}`,
  `Evening, ${place}`,
]);
/** Positions in TIME_LOC_IND, highest priority first. The tenth has the code 0. */
const TIME_LOC_PRIORITY = [1, 2, 9, 10, 3, 5, 7, 4, 6, 8];
const coverage = FROM_CLASS_RECORDS;

/** What the quarter's class records say of the student. */
export const classes: Topic = {
  elements: [
    switches(
      "INSTIT_CATEGORY_INDICATOR",
      "course category indicator",
      ["academic", "developmental", "vocational", "basic skills", "student funded"],
      {
        description: "The kinds of course that the student took.",
        coverage,
      },
    ),
    yesNo("EXCL_BS", "basic-skills-only flag", 3, {
      description: "Every course taken was basic skills or ESL.",
      coverage,
    }),
    yesNo("EXCL_LL", "lifelong-learning-only flag", 3, {
      description: "Every course taken was lifelong learning.",
      coverage,
    }),
    yesNo("LIM_ENGL_IND", "limited English flag", 3, {
      description: "The student took an ESL course this year.",
      coverage,
    }),
    yesNo("ACAD_DISAD_IND", "academic disadvantage flag", 3, {
      description: "The student took a basic skills or developmental course. Always N at a PeopleSoft college.",
      coverage,
    }),
    switches(
      "eLEARNING_IND",
      "eLearning indicator",
      [
        "telecourse",
        "correspondence",
        "online",
        "interactive television",
        "tele-class",
        "other",
        "optional",
        "hybrid",
        "web enhanced",
      ],
      { description: "The kinds of eLearning course that the student took.", coverage },
    ),
    yesNo("eLEARNING_CODE", "eLearning flag", 3, { description: "The student took an eLearning course of any kind." }),
    switches("TIME_LOC_IND", "time and place indicator", TIMES_AND_PLACES, {
      description: "When and where the student's classes met.",
      coverage,
    }),
    coded("TIME_LOC_PRI", "first time and place", 1, 3, {
      description: "The time and place of highest priority among the student's classes.",
      codes: Object.fromEntries(TIMES_AND_PLACES.map((label, index) => [(index + 1) % 10, label])),
    }),
    coded("RUNNING_START_STATUS", "Running Start status", 1, 3, {
      description: "Whether the student is or was in Running Start.",
      coverage,
      codes: { 1: "Current, at this college", 2: { label: "Current, at another college", until: "A343" }, 3: "Former" },
    }),
    coded("DUAL_ENROLL", "dual enrollment", 1, 3, {
      description: "The high school dual enrollment program that the student is or was in.",
      coverage,
      codes: {
        1: "Current Running Start",
        2: "Current College In The High School",
        3: "Current Alternative High School",
        6: "Former Running Start",
        7: "Former College In The High School",
        8: "Former Alternative High School",
      },
    }),
  ],

  derivations: [
    derivation({
      element: "eLEARNING_CODE",
      reads: ["eLEARNING_IND"],
      rule: "eLEARNING_CODE is Y when any digit of eLEARNING_IND is 1, and N otherwise.",
      compute: (row) => (row.eLEARNING_IND ? yesOrNo(row.eLEARNING_IND.includes("1")) : undefined),
    }),
    derivation({
      element: "TIME_LOC_PRI",
      reads: ["TIME_LOC_IND"],
      rule: "TIME_LOC_PRI is the first of 1, 2, 9, 0, 3, 5, 7, 4, 6 and 8 that is on in TIME_LOC_IND, where 0 is the tenth digit.",
      compute(row) {
        if (!row.TIME_LOC_IND) return undefined;
        const first = TIME_LOC_PRIORITY.find((position) => isOn(row.TIME_LOC_IND, position));
        return first === undefined ? "" : String(first % 10);
      },
    }),
    derivation({
      element: "ACAD_DISAD_IND",
      reads: [],
      severity: "warning",
      rule: "ACAD_DISAD_IND should be N at a PeopleSoft college.",
      compute: (_, context) => (isOnPeopleSoft(context) ? "N" : undefined),
      because: () => "PeopleSoft colleges report N for every student.",
    }),
  ],

  edits: [],
};
