import fc from "fast-check";
import { readPeriods } from "../read-periods";

type Values = Record<string, string>;

/** A row of tblStudent, with its hours, its tests as form and mark, and its special program. */
export type Learner = Values & { hours?: string; tests?: string; program?: string };

const STUDENT = {
  ...{ Period: "1", FEDERALLYREPORTABLE: "True", FEDERAL_MINENTRYLEVEL: "ABE 2" },
  ...{ FEDERAL_ETHNICITY: "4", FEDERAL_SEX: "F", AGE: "30" },
};

/** The periods that these accepted rows make. A table is sent only if some learner has a row in it. */
export function periodsOf(learners: Learner[]) {
  const rows = learners.map((learner, index): Values => ({ SID: `S${index}`, ...STUDENT, ...learner }));
  const tables: Record<string, Values[]> = {
    tblStudent: rows,
    tblHours: rows.flatMap((row) => (row.hours ? { ...row, HOURS: row.hours } : [])),
    tblSpecialPrograms: rows.flatMap((row) => (row.program ? { ...row, SPECIALPROGRAMCODE: row.program } : [])),
    tblTesting: rows.flatMap((row) =>
      (row.tests?.split(" ") ?? []).map((test) => ({ ...row, FORMID: test.slice(0, -2), PRETEST: test.at(-1)! })),
    ),
  };
  return readPeriods("080", async function* (code, ids) {
    yield tables[code].map((values, index) => ({
      ...{ ordinal: index + 1, line: index + 2, rejected: false, links: {}, explanations: [], errors: [] },
      person: values.SID,
      row: Object.fromEntries(ids.map((id) => [id, values[id] ?? ""])),
    }));
  });
}

const flag = fc.constantFrom("True", "False", "False", "False");

export const anyLearners = (most: number) =>
  fc
    .array(
      fc.record({
        FEDERALLYREPORTABLE: fc.constantFrom("True", "True", "True", "False"),
        FEDERAL_MINENTRYLEVEL: fc.constantFrom(
          "ABE 1",
          "ABE 2",
          "ABE 2",
          "ABE 2",
          "ASE 1",
          "ESL 3",
          "ESL 3",
          "ESL 6",
          "",
        ),
        FEDERAL_ETHNICITY: fc.constantFrom("4", "4", "4", "6", "6", "10", ""),
        FEDERAL_SEX: fc.constantFrom("F", "M"),
        AGE: fc.constantFrom("17", "24", "25", "30", "30", "60", ""),
        EXCLUSION_ID: fc.constantFrom("", "", "", "", "0", "2"),
        ExitQuarter: fc.constantFrom("", "1"),
        ...{ TestLevelGain: flag, EnglishLevelGain: flag, MathLevelGain: flag, CreditLevelGain: flag, HSE: flag },
        hours: fc.constantFrom("12", "45.25"),
        tests: fc.constantFrom("901R:P", "901R:P 902R:O"),
        program: fc.constantFrom("1", "1", "5"),
        returns: fc.constantFrom(false, false, false, true),
      }),
      { minLength: 1, maxLength: most, size: "max" },
    )
    .map((all) =>
      all.flatMap(({ returns, ...learner }, index): Learner[] =>
        [learner, ...(returns ? [{ ...learner, Period: "2", FEDERALLYREPORTABLE: "True" }] : [])].map((row) => ({
          ...row,
          SID: `S${index}`,
        })),
      ),
    );
