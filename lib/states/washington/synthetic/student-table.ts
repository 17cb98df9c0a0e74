import { washington } from "..";
import { calendar, quarterOf, startOfYear, yearOf } from "../calendar";
import type { SyntheticFile } from "@/lib/states/synthetic/file";
import { birthDate, emplidOf, mistakeOf, randomFor, type WashingtonOptions } from "./options";
import { type Cells, tableFile } from "./table-file";

const RACES = [
  ["0000010", 46],
  ["1000000", 16],
  ["0001000", 14],
  ["0100000", 7],
  ["0001010", 5],
  ["1000010", 3],
  ["0010000", 2],
  ["0000001", 1],
  ["", 6],
] as const;
const INTENTS = [
  ["B", 42],
  ["F", 24],
  ["D", 10],
  ["L", 9],
  ["I", 5],
  ["G", 4],
  ["J", 3],
  ["H", 3],
] as const;
const CIP_BY_INTENT: Record<string, string> = { B: "240101", F: "110901", G: "513801", H: "460302", I: "520201" };

const MISTAKES: readonly Cells[] = [
  { CREDITS_TOTAL: "11.5", FULL_PART_TIME_IND: "F" },
  { INTENT: "K" },
  { CITZ_STAT: "F1", INTERNATIONAL_STUDENT: "N" },
  { BIRTH_DATE: "31/12/1999" },
  { RESIDENCE_COUNTY: "53" },
  { WORKER_RETRAINING: "Y", WORK_ATTND: "13" },
  { EMPLID: "9.01E+08" },
  { CITZ_STAT: "P1" },
];

function isOnLegacySystem({ reporter, term }: WashingtonOptions): boolean {
  const goLive = washington.document!.define!.GO_LIVE as Record<string, string>;
  return term < goLive[reporter];
}

function studentRow(options: WashingtonOptions, student: number): Cells {
  const { term, reporter } = options;
  const [person, quarter] = [randomFor(options, student), randomFor(options, student, calendar.order(term))];
  const age = person.chance(0.6) ? person.between(17, 24) : person.between(25, 62);
  const intent = person.weighted(INTENTS);
  const citizenship = person.weighted([
    ["Y", 86],
    ["IM", 6],
    ["F1", 5],
    ["RF", 3],
  ]);
  const credits = quarter.pick([3, 5, 5, 8, 10, 12, 13, 15, 15, 15, 18]);
  const isContract = citizenship === "F1" || quarter.chance(0.12);
  return {
    COLLEGE: reporter,
    YEAR: yearOf(term),
    QUARTER: quarterOf(term),
    EMPLID: emplidOf(options, student),
    BIRTH_DATE: birthDate(person, startOfYear(term) - age - 1),
    SEX: person.weighted([
      ["F", 55],
      ["M", 43],
      ["X", 2],
    ]),
    RACE_ETHNIC_IND2: person.weighted(RACES),
    CITZ_STAT: citizenship,
    INTERNATIONAL_STUDENT: "",
    FIRST_GENERATION: person.weighted([
      ["N", 45],
      ["Y", 35],
      ["U", 20],
    ]),
    DISABILITY: person.chance(0.07) ? "Y" : "N",
    ECON_DISAD_IND: person.chance(0.35) ? "Y" : "N",
    RESIDENT_STATUS: citizenship === "F1" ? 2 : 1,
    RESIDENCE_STATE: "WA",
    RESIDENCE_COUNTY: person.weighted([
      ["17", 80],
      ["31", 12],
      ["27", 8],
    ]),
    PRIOR_EDUC: intent === "D" ? 11 : person.pick([12, 13, 13, 13, 14, 16]),
    INTENT: intent,
    ...(isOnLegacySystem(options) && { PLAN_ATTND: 15 }),
    PROGRAM_CIP: CIP_BY_INTENT[intent] ?? "",
    EXCL_BS: intent === "D" ? "Y" : "N",
    LIM_ENGL_IND: intent === "D" && person.chance(0.6) ? "Y" : "N",
    CREDITS_TOTAL: credits,
    FULL_PART_TIME_IND: "",
    FTES_TOTAL: (credits / 15).toFixed(3),
    FUND_SOURCE_INDICATOR: isContract ? "00010" : "10000",
    MIS_STAT: isContract ? 2 : 1,
    eLEARNING_IND: quarter.weighted([
      ["000000000", 40],
      ["001000000", 35],
      ["000000010", 15],
      ["001000010", 10],
    ]),
    WORK_ATTND: intent === "F" && person.chance(0.2) ? 81 : person.pick([12, 13, 13, 15, 16]),
    WORKER_RETRAINING: "",
    VET_BENEFITS: person.chance(0.04) ? "D" : "",
    ...mistakeOf(options, student, MISTAKES),
  };
}

/** What a college would export: the reported columns, with the derived ones left for Termgate to fill in. */
export function studentTable(options: WashingtonOptions): SyntheticFile[] {
  return tableFile("STUDENT", function* () {
    for (let student = 1; student <= options.students; student++) yield studentRow(options, student);
  });
}
