import type { Tables } from "./check-tables";

export const LEARNER = "SID=00900000001 ORGCODE=080 Period=1 SNAPSHOT_YRQ=C672";
const INTAKE = "BIRTH_DATE=1990-03-04 SEX=F ETHNICITY=4 HIGHEST_LEVEL_OF_SCHOOLING=3 TYPE_OF_SCHOOLING=1";
const LEVELS = ["ABE 1:1", "ABE 2:2", "ABE 3:3", "ABE 4:4", "ASE 1:5", "ASE 2:6", "EXIT ASE:7", "ESL 2:2"];

export function learnerRows(...rows: string[]): string[] {
  return rows.map((cells) => `${LEARNER} ${cells}`);
}

/** Tests a month apart, each written form:score:level, with a reported mark after a further colon. */
export function tests(list: string): string[] {
  return learnerRows(
    ...list.split(" ").map((test, index) => {
      const [form, score, level, mark = ""] = test.split(":");
      const date = `2026-${String(7 + index).padStart(2, "0")}-10`;
      return `RECNO=${index + 1} FORMID=${form} TESTDATE=${date} SCALESCORE=${score} PROGRAMLEVELCODE=${level} PRETEST=${mark}`;
    }),
  );
}

/** One federally reportable student. Level codes 1 to 7 are their own rank; 8 is ESL 2, which ranks with ABE 2. */
export function learner(cells = "", tables: Tables = {}): Tables {
  return {
    tblStudent: learnerRows(`${INTAKE} ${cells}`),
    tblEntryStatus: learnerRows("ENTRYSTATUSCODE=1"),
    tblHours: learnerRows("PROGRAMLEVELCODE=2 HOURS=12"),
    tblTesting: tests("901R:205:2"),
    tblStudentHSGradPlan: [],
    tlkpProgramLevel: LEVELS.map(
      (level, index) => `PROGRAMLEVELCODE=${index + 1} PROGRAMLEVELDESCSHORT=${level.replace(":", " RANKING=")}`,
    ),
    ...tables,
  };
}

/** A student in a snapshot with one class in each quarter listed, written quarter:period, or quarter:period:hours. */
export function enrolled(list: string, snapshot: string, cells = ""): Tables {
  const classes = list.split(" ").map((entry) => entry.split(":"));
  const row = (period: string, more: string): string => `${LEARNER} SNAPSHOT_YRQ=${snapshot} Period=${period} ${more}`;
  return {
    tblStudent: [...new Set(classes.map(([, period]) => period))].map((period) => row(period, cells)),
    tblCourses: classes.map(([quarter]) => `COURSEID=${quarter} QUARTERCODE=${quarter}`),
    tblCourseEnrollments: classes.map(([quarter, period, hours = ""]) =>
      row(period, `COURSEID=${quarter} TOTALHOURS=${hours}`),
    ),
  };
}
