import { firstDayOf, quarterOf, startOfYear, yearOf } from "../calendar";
import type { Random } from "@/lib/states/synthetic/random";
import { birthDate, emplidOf, mistakeOf, randomFor, type WashingtonOptions } from "./options";
import { LADDERS, type SampleLevel, SUBJECTS } from "./sample-lookups";
import type { Cells } from "./table-file";

export const LEARNER_TABLES = [
  "tblStudent",
  "tblBarriers",
  "tblEntryStatus",
  "tblCourseEnrollments",
  "tblHours",
  "tblTesting",
  "tblExceptions",
  "tblStudentHSGradPlan",
  "tblStudentHSCredits",
  "tblSpecialPrograms",
  "tblSpecialProgramsDetail",
] as const;

type LearnerTable = (typeof LEARNER_TABLES)[number];
type Program = keyof typeof LADDERS;

const FORMS: Record<Program, readonly (readonly string[])[]> = {
  ESL: [
    ["621R", "622R"],
    ["981L", "982L"],
  ],
  ABE: [
    ["901R", "902R"],
    ["913M", "914M"],
  ],
};
const ETHNICITIES = [
  ["4", 38],
  ["6", 22],
  ["2", 16],
  ["8", 15],
  ["10", 4],
  ["3", 2],
  ["9", 1],
  ["0", 2],
] as const;

/** Cells that replace those of a table's first row. */
const MISTAKES: readonly Partial<Record<LearnerTable, Cells>>[] = [
  { tblStudent: { FEDERALLYREPORTABLE: "True", TYPE_OF_SCHOOLING: "" } },
  { tblHours: { HOURS: 999 } },
  { tblTesting: { PROGRAMLEVELCODE: 99 } },
  { tblStudent: { SEX: "W" } },
  { tblEntryStatus: { Period: 2 } },
  { tblBarriers: { SID: "999999999" } },
  { tblStudent: { ZIPCODE: "9800" } },
];

export function courseIdOf(quarter: number, level: SampleLevel): number {
  return quarter * 100 + level.code;
}

function levelOf(program: Program, score: number): SampleLevel {
  return LADDERS[program].find(({ upTo }) => score <= upTo)!;
}

function dayOf(yrq: string, offset: number): string {
  return new Date(Date.parse(firstDayOf(yrq)) + offset * 86_400_000).toISOString().slice(0, 10);
}

/** A pre-test in one or two subjects on entering, and for most a post-test at the end of their last quarter. */
function testsOf(random: Random, program: Program, score: number, quarters: readonly string[]): Cells[] {
  const isPostTested = random.chance(0.75);
  return FORMS[program].slice(0, random.between(1, 2)).flatMap((forms, subject) => {
    const pre = score + subject * random.between(-4, 10);
    const scores = isPostTested ? [pre, pre + random.between(-3, 14)] : [pre];
    return scores.map((SCALESCORE, index) => ({
      FORMID: forms[index],
      TESTDATE: index === 0 ? dayOf(quarters[0], 7) : dayOf(quarters[quarters.length - 1], 65),
      SCALESCORE,
      PROGRAMLEVELCODE: levelOf(program, SCALESCORE).code,
    }));
  });
}

function hoursOf(random: Random, isBrief: boolean): { F2FHOURS: number; DISTHOURS: number } {
  return {
    F2FHOURS: (isBrief ? random.between(4, 20) : random.between(60, 360)) / 4,
    DISTHOURS: isBrief ? 0 : random.pick([0, 0, 10, 22.5]),
  };
}

/** One student's rows in each table, with calculated columns left for Termgate to fill in. */
export function learnerRows(options: WashingtonOptions, student: number): Record<LearnerTable, Cells[]> {
  const { term, reporter } = options;
  const random = randomFor(options, student, startOfYear(term));
  const program: Program = random.chance(0.6) ? "ESL" : "ABE";
  const score = program === "ESL" ? random.between(172, 232) : random.between(195, 255);
  const level = levelOf(program, score);
  const first = random.between(1, quarterOf(term));
  const quarters = Array.from(
    { length: random.between(first, quarterOf(term)) - first + 1 },
    (_, index) => first + index,
  );
  const isBrief = random.chance(0.08);
  const classes = quarters.map((quarter) => ({ COURSEID: courseIdOf(quarter, level), ...hoursOf(random, isBrief) }));
  const total = (id: "F2FHOURS" | "DISTHOURS"): number => classes.reduce((sum, hours) => sum + hours[id], 0);
  const inCreditOption = program === "ABE" && score > 238;
  const bit = (share: number): string => (random.chance(share) ? "True" : "False");
  const onlyIf = (holds: boolean, ...rows: Cells[]): Cells[] => (holds ? rows : []);

  const tables: Record<LearnerTable, Cells[]> = {
    tblStudent: [
      {
        NAME: `Student ${String(student).padStart(4, "0")}, Demo`,
        STATE: "WA",
        ZIPCODE: random.pick(["98004", "98007", "98052", "98056"]),
        BIRTH_DATE: birthDate(random, startOfYear(term) - random.between(17, 60)),
        SEX: random.weighted([
          ["F", 60],
          ["M", 38],
          ["", 2],
        ]),
        ETHNICITY: random.weighted(ETHNICITIES),
        HIGHEST_LEVEL_OF_SCHOOLING: random.between(1, 4),
        TYPE_OF_SCHOOLING: program === "ESL" ? 2 : 1,
        SSNCONSENT: bit(0.5),
        HSDiploma: bit(inCreditOption ? 0.3 : 0),
        CreditLevelGain: bit(inCreditOption ? 0.4 : 0),
        EXCLUSION_ID: random.chance(0.03) ? random.between(1, 2) : "",
        FEDERALLYREPORTABLE: "",
      },
    ],
    tblBarriers: [
      {
        EnglishLearner: bit(program === "ESL" ? 1 : 0.1),
        LowIncome: bit(0.5),
        SingleParent: bit(0.15),
        Disability: bit(0.06),
      },
    ],
    tblEntryStatus: [{ ENTRYSTATUSCODE: random.between(1, 3) }],
    tblCourseEnrollments: classes,
    tblHours: [{ PROGRAMLEVELCODE: level.code, HOURS: "", F2FHOURS: total("F2FHOURS"), DISTHOURS: total("DISTHOURS") }],
    tblTesting: testsOf(
      random,
      program,
      score,
      quarters.map((quarter) => yearOf(term) + quarter),
    ).map((test, index) => ({ RECNO: student * 10 + index, ...test })),
    tblExceptions: onlyIf(isBrief, {
      ExceptionID: student,
      RecYRQ: term,
      ExceptionStatus: "Approved",
      PostHours: total("F2FHOURS"),
    }),
    tblStudentHSGradPlan: onlyIf(inCreditOption, { GradPlanID: random.between(1, 2) }),
    tblStudentHSCredits: onlyIf(
      inCreditOption,
      ...["Previous", "Coursework"].map((CreditAssign, index) => ({
        StudentCreditsID: student * 10 + index,
        SubjectName: SUBJECTS[index],
        CreditAmount: random.between(1, 4),
        CreditAssign,
      })),
    ),
    tblSpecialPrograms: onlyIf(total("DISTHOURS") > 0, { SPECIALPROGRAMCODE: 1 }),
    tblSpecialProgramsDetail: onlyIf(total("DISTHOURS") > 0, { SPECIALPROGRAMDETAILCODE: 1 }),
  };

  const identity = { SID: `00${emplidOf(options, student)}`, ORGCODE: reporter, Period: 1, SNAPSHOT_YRQ: term };
  const mistake = mistakeOf(options, student, MISTAKES);
  for (const table of LEARNER_TABLES) {
    tables[table] = tables[table].map((row, index) => ({
      ...identity,
      ...row,
      ...(index === 0 ? mistake?.[table] : {}),
    }));
  }
  return tables;
}
