import type { Row } from "@/lib/engine/rules/model";
import { forEachRecord, type JudgedRecord, type RecordSource } from "@/lib/states/judged-records";
import { isExcluded } from "../wabers/federal-groups";

export const NRS_RECORDS = ["tblStudent", "tblHours", "tblTesting", "tblSpecialPrograms"];

const IELCE_PROGRAM = "5";
const LEVEL_GAINS = ["FEDERALLEVELGAIN", "TestLevelGain", "CreditLevelGain", "EnterPostSecLevelGain"];
const STUDENT = [
  ...["SID", "NAME", "Period", "AGE", "FEDERAL_ETHNICITY", "FEDERAL_SEX", "FEDERAL_MINENTRYLEVEL", "EXCLUSION_ID"],
  ...["FEDERALLYREPORTABLE", "EnglishLevelGain", "MathLevelGain", "HSE", "HSDiploma", "ExitQuarter", "SEPARATED"],
  ...LEVEL_GAINS,
];

/** A row of tblStudent, with what other tables say of it. A fact is undefined when its table was not sent. */
export interface Period extends Pick<JudgedRecord, "ordinal" | "line" | "rejected" | "person" | "row"> {
  college: string;
  /** Federally reportable, and not rejected. */
  counts: boolean;
  /** The first such period of its student. */
  isFirst: boolean;
  /** "ABE 1" to "ABE 6", "ESL 1" to "ESL 6", or "". */
  level: string;
  isExcluded: boolean;
  hasLevelGain: boolean;
  /** In any of the student's periods. */
  hasAward: boolean;
  hasLeft: boolean;
  hours?: number;
  isIelce?: boolean;
  hasPreTest?: boolean;
  /** In a subject with a pre-test. */
  hasPostTest?: boolean;
  /** The federal criteria that are not met. */
  unmet: readonly { label: string; detail: string }[];
}

/** Secondary education has had three names, and is federal ABE 5 and 6. */
function federalLevel(entryLevel: string): string {
  const [, secondary] = /^(?:GED|HSE|ASE) ([12])$/.exec(entryLevel) ?? [];
  if (secondary) return `ABE ${Number(secondary) + 4}`;
  return /^(ABE [1-4]|ESL [1-6])$/.test(entryLevel) ? entryLevel : "";
}

const keyOf = ({ person, row }: JudgedRecord): string => `${person} ${row.Period}`;

/** The accepted rows of each student's period. Undefined when the table was neither sent nor declared empty. */
async function readByPeriod(
  source: RecordSource,
  code: string,
  elements: readonly string[],
  emptyTables: readonly string[],
): Promise<((student: JudgedRecord) => Row[]) | undefined> {
  const rows = new Map<string, Row[]>();
  await forEachRecord(source, code, ["Period", ...elements], (record) => {
    const key = keyOf(record);
    if (!rows.has(key)) rows.set(key, []);
    if (!record.rejected) rows.get(key)!.push(record.row);
  });
  return rows.size > 0 || emptyTables.includes(code) ? (student) => rows.get(keyOf(student)) ?? [] : undefined;
}

function subjectsMarked(tests: readonly Row[], mark: string): string[] {
  return tests.filter(({ PRETEST }) => PRETEST === mark).flatMap(({ FORMID }) => /[LMR]/.exec(FORMID)?.[0] ?? []);
}

/** One provider's periods of participation. */
export async function readPeriods(
  college: string,
  source: RecordSource,
  emptyTables: readonly string[] = [],
): Promise<Period[]> {
  const hoursOf = await readByPeriod(source, "tblHours", ["HOURS"], emptyTables);
  const testsOf = await readByPeriod(source, "tblTesting", ["FORMID", "PRETEST"], emptyTables);
  const programsOf = await readByPeriod(source, "tblSpecialPrograms", ["SPECIALPROGRAMCODE"], emptyTables);
  const students = new Map<string | null, JudgedRecord[]>();
  await forEachRecord(source, "tblStudent", STUDENT, (record) => {
    students.set(record.person, [...(students.get(record.person) ?? []), record]);
  });

  return [...students.values()].flatMap((records) => {
    const accepted = records.filter(({ rejected }) => !rejected).sort((a, b) => +a.row.Period - +b.row.Period);
    const reportable = accepted.filter(({ row }) => row.FEDERALLYREPORTABLE === "True");
    return records.map((record): Period => {
      const { ordinal, line, rejected, person, row, explanations } = record;
      const tests = testsOf?.(record);
      const preTested = tests && subjectsMarked(tests, "P");
      const criteria = explanations.find(({ title }) => title === "Federal reportability")?.items ?? [];
      return {
        ...{ college, ordinal, line, rejected, person, row },
        counts: reportable.includes(record),
        isFirst: reportable[0] === record,
        level: federalLevel(row.FEDERAL_MINENTRYLEVEL),
        isExcluded: isExcluded(row.EXCLUSION_ID),
        hasLevelGain: LEVEL_GAINS.some((id) => row[id] === "True"),
        hasAward: accepted.some((other) => other.row.HSE === "True" || other.row.HSDiploma === "True"),
        hasLeft: row.ExitQuarter !== "" || row.SEPARATED === "True" || accepted.slice(0, -1).includes(record),
        hours: hoursOf?.(record).reduce((sum, { HOURS }) => Math.round((sum + Number(HOURS)) * 100) / 100, 0),
        isIelce: programsOf?.(record).some(({ SPECIALPROGRAMCODE }) => SPECIALPROGRAMCODE === IELCE_PROGRAM),
        hasPreTest: preTested && preTested.length > 0,
        hasPostTest: tests && subjectsMarked(tests, "O").some((subject) => preTested!.includes(subject)),
        unmet: criteria.filter(({ met }) => met === false),
      };
    });
  });
}
