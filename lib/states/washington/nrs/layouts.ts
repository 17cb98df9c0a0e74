/** The federal tables, as rows and columns that each pick out periods of participation. */
import type { Period } from "./read-periods";

/** Undefined where it depends on a table that was not sent. */
export type Test = (period: Period) => boolean | undefined;

export interface Line {
  id: string;
  label: string;
  /** Left out where WABERS+ can never tell. */
  has?: Test;
  /** The ids of the rows, or of the columns, that add up to it. */
  parts?: readonly string[];
  /** It is not on the federal form, so it is shown only when it counts someone. */
  isExtra?: boolean;
}

export interface Column extends Line {
  /** A heading that it shares with its neighbors. */
  group?: string;
  /** It counts every period, and not only each participant's first. */
  allPeriods?: boolean;
  /** It adds up the hours of those whom this other column counts. */
  hoursOf?: string;
  share?: { of: readonly string[]; over: string; less?: string };
}

export interface Layout {
  id: string;
  title: string;
  rowHeading: string;
  rows: readonly Line[];
  columns: readonly Column[];
  notes: readonly string[];
}

const everyone: Test = () => true;
const both =
  (first: Test, second: Test): Test =>
  (period) =>
    first(period) && second(period);

function totalOf(id: string, label: string, lines: readonly Line[]): Line {
  return { id, label, parts: lines.map((line) => line.id), has: (period) => lines.some(({ has }) => has?.(period)) };
}

function levelRows(kind: string): Line[] {
  const levels = [1, 2, 3, 4, 5, 6].map((number) => `${kind} ${number}`);
  return [
    ...levels.map((label): Line => ({ id: label.replace(" ", ""), label, has: ({ level }) => level === label })),
    { id: `${kind}-alternative`, label: `Alternative ${kind} placement` },
  ];
}

const [ABE, ESL] = [levelRows("ABE"), levelRows("ESL")];
const NO_LEVEL: Line = { id: "unknown", label: "Entry level not known", isExtra: true, has: ({ level }) => !level };
const [ALL_ABE, ALL_ESL] = [totalOf("ABE", "ABE total", ABE), totalOf("ESL", "ESL total", ESL)];
const BY_LEVEL = {
  rowHeading: "Entry level",
  rows: [...ABE, ALL_ABE, ...ESL, ALL_ESL, NO_LEVEL, totalOf("total", "Grand total", [ALL_ABE, ALL_ESL, NO_LEVEL])],
};

/** Adds a column for those who are in no other, and the total. */
function withRestAndTotal(columns: readonly Column[], label: string): Column[] {
  const rest: Column = { id: "unknown", label, isExtra: true, has: (one) => !columns.some(({ has }) => has?.(one)) };
  return [...columns, rest, totalOf("total", "Total", [...columns, rest])];
}

const ETHNICITIES = [
  ["3", "American Indian or Alaska Native"],
  ["8", "Asian"],
  ["2", "Black or African American"],
  ["4", "Hispanic or Latino"],
  ["9", "Native Hawaiian or Other Pacific Islander"],
  ["6", "White"],
  ["10", "More than one race"],
];

const TABLE_1: Layout = {
  id: "1",
  title: "Participants by entry level, ethnicity and sex",
  rowHeading: "Entry level",
  rows: [...ABE, ...ESL, NO_LEVEL, totalOf("total", "Total", [...ABE, ...ESL, NO_LEVEL])],
  columns: withRestAndTotal(
    ETHNICITIES.flatMap(([code, group]) =>
      ["Male", "Female"].map((label): Column => ({
        id: code + label[0],
        group,
        label,
        has: ({ row }) => row.FEDERAL_ETHNICITY === code && row.FEDERAL_SEX === label[0],
      })),
    ),
    "Not yet assigned",
  ),
  notes: ["This is the 2023 layout. WABERS+ cannot feed the 2024 form's columns for non-binary and no answer."],
};

const outsideIelce = (id: string, label: string, levels: RegExp): Line => ({
  id,
  label,
  has: ({ level, isIelce }) => !isIelce && levels.test(level),
});
const PROGRAMS: Line[] = [
  outsideIelce("ABE", "Adult basic education", /ABE [1-4]/),
  outsideIelce("ASE", "Adult secondary education", /ABE [56]/),
  outsideIelce("ELA", "English language acquisition", /ESL/),
  { id: "IELCE", label: "Integrated English literacy and civics education", has: ({ isIelce }) => isIelce },
];
const NO_PROGRAM: Line = { ...outsideIelce("unknown", NO_LEVEL.label, /^$/), isExtra: true };
const AGES = [[16, 18], [19, 24], [25, 44], [45, 54], [55, 59], [60]];

const TABLE_3: Layout = {
  id: "3",
  title: "Participants by program type and age",
  rowHeading: "Program type",
  rows: [
    ...PROGRAMS.flatMap((program) => [program, { id: `${program.id}-IET`, label: "Of whom, in integrated training" }]),
    NO_PROGRAM,
    totalOf("total", "Total", [...PROGRAMS, NO_PROGRAM]),
  ],
  columns: withRestAndTotal(
    AGES.map(([least, most]) => ({
      id: String(least),
      label: most ? `${least}-${most}` : `${least}+`,
      has: ({ row }) => Number(row.AGE) >= least && Number(row.AGE) <= (most ?? Infinity),
    })),
    "Other or unknown",
  ),
  notes: [
    "Age is on 30 June at the year's end, since WABERS+ has no entry date. The federal table takes it at entry.",
    "Without tblSpecialPrograms, civics participants are counted by their entry level.",
  ],
};

const isMeasured: Test = ({ isExcluded }) => !isExcluded;
const gainedLevel = both(isMeasured, ({ hasLevelGain }) => hasLevelGain);
const earnedAward = both(isMeasured, ({ hasLevelGain, hasAward }) => !hasLevelGain && hasAward);
const gainedNothing = both(isMeasured, ({ hasLevelGain, hasAward }) => !hasLevelGain && !hasAward);
const left: Test = ({ hasLeft }) => hasLeft;
const stayed: Test = ({ hasLeft }) => !hasLeft;
const [FIRST, ALL] = [{ group: "First period of participation" }, { group: "All periods", allPeriods: true }];

export const TABLE_4: Layout = {
  id: "4",
  title: "Measurable skill gains by entry level",
  ...BY_LEVEL,
  columns: [
    { ...FIRST, id: "B", label: "Participants", has: everyone, parts: ["C", "E", "F", "G", "H", "I"] },
    { ...FIRST, id: "C", label: "Excluded", has: ({ isExcluded }) => isExcluded },
    { ...FIRST, id: "D", label: "Hours", hoursOf: "B" },
    { ...FIRST, id: "E", label: "Level gain", has: gainedLevel },
    { ...FIRST, id: "F", label: "Diploma or equivalent", has: earnedAward },
    { ...FIRST, id: "G", label: "Training gain" },
    { ...FIRST, id: "H", label: "Left with no gain", has: both(gainedNothing, left) },
    { ...FIRST, id: "I", label: "Remain with no gain", has: both(gainedNothing, stayed) },
    { ...FIRST, id: "J", label: "Share with a gain", share: { of: ["E", "F", "G"], over: "B", less: "C" } },
    { ...ALL, id: "K", label: "Periods", has: everyone },
    { ...ALL, id: "L", label: "Level gain", has: gainedLevel },
    { ...ALL, id: "M", label: "Diploma or equivalent", has: earnedAward },
    { ...ALL, id: "N", label: "Training gain" },
    { ...ALL, id: "O", label: "Share with a gain", share: { of: ["L", "M", "N"], over: "K" } },
  ],
  notes: [
    "WABERS+ has no gains from integrated training or workplace literacy (G and N), so H and I can run high, and J and O low.",
    "Unconfirmed: a student with both a level gain and a diploma is counted in E, and an excluded one stays in K.",
  ],
};

const KINDS = [
  ["C", "D", "EnglishLevelGain", "Language or literacy, by test"],
  ["E", "F", "MathLevelGain", "Math, by test"],
  ["G", "H", "CreditLevelGain", "High school credits"],
  ["I", "J", "EnterPostSecLevelGain", "Entered postsecondary education"],
];

/** A blank means no, unless the student has a gain that no column accounts for. */
function gainedBy(flag: string): Test {
  return ({ row }) => (row[flag] || KINDS.some(([, , id]) => row[id] === "True") ? row[flag] === "True" : undefined);
}

const TABLE_4A: Layout = {
  id: "4A",
  title: "Level gains by kind",
  ...BY_LEVEL,
  columns: [
    { id: "B", label: "Participants with a level gain", has: gainedLevel },
    ...KINDS.flatMap(([id, shareId, flag, group]): Column[] => [
      { id, group, label: "Number", has: both(gainedLevel, gainedBy(flag)) },
      { id: shareId, group, label: "Share", share: { of: [id], over: "B" } },
    ]),
  ],
  notes: ["This is the 2018 to 2021 layout. B is Table 4's E, and a student counts under every kind of gain."],
};

const tested: Test = ({ hasPostTest }) => hasPostTest;
const testedWithoutGain = both(tested, ({ row }) => row.TestLevelGain !== "True");

const TABLE_4B: Layout = {
  id: "4B",
  title: "Gains and attendance of participants with a pre-test and a post-test",
  ...BY_LEVEL,
  columns: [
    { id: "B", label: "Participants with both tests", has: tested, parts: ["D", "E", "F"] },
    { id: "C", label: "Hours", hoursOf: "B" },
    { id: "D", label: "Level gain", has: both(tested, ({ row }) => row.TestLevelGain === "True") },
    { id: "E", label: "Left with no gain", has: both(testedWithoutGain, left) },
    { id: "F", label: "Remain with no gain", has: both(testedWithoutGain, stayed) },
    { id: "G", label: "Share with a gain", share: { of: ["D"], over: "B" } },
  ],
  notes: ["This is the 2018 layout. Both tests are in one subject, in the participant's first period."],
};

export const LAYOUTS: readonly Layout[] = [TABLE_1, TABLE_3, TABLE_4, TABLE_4A, TABLE_4B];
