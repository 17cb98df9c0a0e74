import { quarterOf } from "../calendar";
import type { SyntheticFile } from "@/lib/states/synthetic/file";
import { courseIdOf, LEARNER_TABLES, learnerRows } from "./learner";
import type { WashingtonOptions } from "./options";
import { LADDERS, sampleLookupFiles } from "./sample-lookups";
import { type Cells, tableFile } from "./table-file";

function* courses({ reporter, term }: WashingtonOptions): Iterable<Cells> {
  const taught = Object.values(LADDERS).flatMap((levels) => levels.slice(0, -1));
  for (let quarter = 1; quarter <= quarterOf(term); quarter++) {
    for (const level of taught) {
      yield {
        COURSEID: courseIdOf(quarter, level),
        COURSE: `${level.name} ${courseIdOf(quarter, level)}`,
        ORGCODE: reporter,
        QUARTERCODE: quarter,
        PROGRAMLEVELCODE: level.code,
        COURSETITLE: `Demo class, ${level.name}`,
        SNAPSHOT_YRQ: term,
      };
    }
  }
}

function personnel({ reporter, term, students }: WashingtonOptions): Cells[] {
  const teachers = Math.ceil(students / 25);
  return [
    {
      ORGCODE: reporter,
      AdminFull: 1,
      TeacherPart: teachers,
      OverThreePart: teachers,
      CertTESOLPart: teachers,
      SNAPSHOT_YRQ: term,
    },
  ];
}

export function wabersTables(options: WashingtonOptions): SyntheticFile[] {
  return [
    ...LEARNER_TABLES.flatMap((table) =>
      tableFile(table, function* () {
        for (let student = 1; student <= options.students; student++) yield* learnerRows(options, student)[table];
      }),
    ),
    ...tableFile("tblCourses", () => courses(options)),
    ...tableFile("tblPersonnel", () => personnel(options)),
    ...(options.lookups === false ? [] : sampleLookupFiles(options.reporter)),
  ];
}
