import { xlsxStream } from "@/lib/engine/spreadsheet";

interface Learner {
  sex: string;
  ethnicity: number;
  hours: number;
  /** The level and score of a reading pre-test, then of a post-test. */
  tests: [level: number, score: number][];
  exclusion?: number;
}

/** Four participants, two with a gain; one student short of hours; one who gained but is excluded. */
const LEARNERS: Learner[] = [
  {
    sex: "F",
    ethnicity: 4,
    hours: 40,
    tests: [
      [2, 205],
      [3, 220],
    ],
  },
  {
    sex: "m",
    ethnicity: 4,
    hours: 12,
    tests: [
      [2, 205],
      [2, 208],
    ],
  },
  {
    sex: "F",
    ethnicity: 6,
    hours: 60,
    tests: [
      [1, 190],
      [2, 204],
    ],
  },
  { sex: "F", ethnicity: 0, hours: 25, tests: [[2, 206]] },
  { sex: "M", ethnicity: 2, hours: 11.75, tests: [[1, 195]] },
  {
    sex: "M",
    ethnicity: 8,
    hours: 80,
    tests: [
      [3, 220],
      [4, 231],
    ],
    exclusion: 1,
  },
];

export const sidOf = (student: number): string => `0091234500${student}`;

/** A WABERS+ workbook as staff keep one: a title row, loose headings, and a provider code that lost its zero. */
export async function smallSnapshot(provider: string, term: string, claim: "all reportable" | "nothing" = "nothing") {
  const keys = ["SID", "Org Code", "period", "Snapshot YRQ"];
  const rows = (cells: (learner: Learner, student: number) => (string | number | undefined)[][]) =>
    LEARNERS.flatMap((learner, index) =>
      cells(learner, index + 1).map((row) => [sidOf(index + 1), Number(provider), 1, term, ...row]),
    );
  const reportable = claim === "all reportable" ? "Yes" : "NULL";
  const sheets = {
    tblStudent: [
      ["Basic skills students"],
      [
        ...keys,
        "Name",
        "Birth Date",
        "Sex",
        "Ethnicity",
        "Highest Level of Schooling",
        "Type of Schooling",
        "Exclusion ID",
        "Federally Reportable",
      ],
      ...rows(({ sex, ethnicity, exclusion }, student) => [
        [`Student ${student}, Demo`, "3/4/1990", sex, ethnicity, 3, 1, exclusion, reportable],
      ]),
    ],
    tblBarriers: [[...keys, "Disability", "Low Income"], ...rows((_, student) => [[student === 1 ? -1 : 0, -1]])],
    tblEntryStatus: [[...keys, "EntryStatusCode"], ...rows(() => [[1]])],
    tblHours: [[...keys, "ProgramLevelCode", "F2FHours", "DistHours"], ...rows(({ hours }) => [[2, hours, 0]])],
    tblTesting: [
      [...keys, "RecNo", "FormID", "TestDate", "ProgramLevelCode", "ScaleScore"],
      ...rows(({ tests }, student) =>
        tests.map((test, index) => [student * 10 + index, `90${index + 1}R`, `${7 + index}/10/2026`, ...test]),
      ),
    ],
    tlkpProgramLevel: [
      ["PROGRAMLEVELCODE", "PROGRAMLEVELDESCSHORT", "RANKING"],
      ...[1, 2, 3, 4].map((level) => [level, `ABE ${level}`, level]),
    ],
  };
  const stream = xlsxStream(Object.entries(sheets).map(([name, cells]) => ({ name, rows: cells })));
  return { name: "snapshot.xlsx", bytes: new Uint8Array(await new Response(stream).arrayBuffer()) };
}
