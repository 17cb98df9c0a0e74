import fc from "fast-check";
import { expect, test } from "vitest";
import { buildTables, cellKey, findMembers, shareIn } from "./build-tables";
import { TABLE_4 } from "./layouts";
import { type Nrs, nrsSchema } from "./schema";
import { listStudents } from "./student-lists";
import { anyLearners, type Learner, periodsOf } from "./testing/periods";

const times = (count: number, learner: Learner): Learner[] => Array(count).fill(learner);
const tablesOf = async (learners: Learner[]) => nrsSchema.parse(buildTables(await periodsOf(learners)));
const cellsOf = (nrs: Nrs, table: string, row = "total") =>
  nrs.tables.find(({ id }) => id === table)!.rows.find(({ id }) => id === row)!.cells as Record<string, number>;

const GAIN = { TestLevelGain: "True", EnglishLevelGain: "True", MathLevelGain: "False" };

/** New Jersey's ABE 2 in 2023, as published at nrs.ed.gov. */
const PUBLISHED = { B: 686, C: 2, E: 308, F: 15, G: 9, H: 225, I: 127, K: 696, L: 309, M: 15, N: 9 };

test("Table 4's shares are those of a published row", () => {
  const share = (id: string) => shareIn(TABLE_4, TABLE_4.columns.find((column) => column.id === id)!.share!, PUBLISHED);
  expect([share("J"), share("O")]).toEqual([0.4853, 0.4784]);
});

test("the students of that row give it again, but for the nine whose gain WABERS+ cannot see", async () => {
  const returning = [...Array(10).keys()].flatMap((index): Learner[] => [
    { SID: `R${index}` },
    { SID: `R${index}`, Period: "2", ...(index === 0 && GAIN) },
  ]);
  const nrs = await tablesOf([
    ...times(2, { EXCLUSION_ID: "1", ...GAIN }),
    ...times(308, GAIN),
    ...times(15, { HSE: "True" }),
    ...times(215, { ExitQuarter: "2" }),
    ...returning,
    ...times(127 + 9, {}),
  ]);
  expect(cellsOf(nrs, "4", "ABE2")).toEqual({
    ...PUBLISHED,
    ...{ D: "unavailable", G: "unavailable", N: "unavailable", I: 136, J: 0.4722, O: 0.4655 },
  });
  expect(nrs).toMatchObject({ participants: 686, periods: 696, withGain: 323 });
});

test("a student counts once, by the first reportable period, and a diploma is a gain in every period", async () => {
  const nrs = await tablesOf([
    { SID: "A", Period: "2", FEDERAL_MINENTRYLEVEL: "ASE 2", HSDiploma: "True", hours: "20" },
    { SID: "A", FEDERAL_MINENTRYLEVEL: "ASE 1", hours: "14.5" },
    { SID: "B", FEDERALLYREPORTABLE: "False", hours: "3" },
    { SID: "B", Period: "2", FEDERAL_MINENTRYLEVEL: "ESL 1", hours: "30" },
  ]);
  expect(nrs).toMatchObject({ participants: 2, periods: 3, withGain: 1 });
  expect(cellsOf(nrs, "4", "ABE5")).toMatchObject({ B: 1, D: 14.5, F: 1, K: 1, M: 1 });
  expect(cellsOf(nrs, "4", "ABE6")).toMatchObject({ B: 0, J: null, K: 1, M: 1, O: 1 });
  expect(cellsOf(nrs, "4", "ESL1")).toMatchObject({ B: 1, D: 30, I: 1 });
});

test("what WABERS+ cannot feed, or what needs a table that was not sent, is marked and is never zero", async () => {
  const nrs = await tablesOf([{ FEDERALLEVELGAIN: "True" }, { FEDERALLYREPORTABLE: "" }]);
  const marked = [
    cellsOf(nrs, "1", "ESL-alternative").total,
    cellsOf(nrs, "3", "ABE-IET").total,
    cellsOf(nrs, "3", "IELCE").total,
    ...["D", "G", "N"].map((column) => cellsOf(nrs, "4")[column]),
    ...["C", "D"].map((column) => cellsOf(nrs, "4A")[column]),
    ...Object.values(cellsOf(nrs, "4B")),
  ];
  expect(new Set(marked)).toEqual(new Set(["unavailable"]));
  expect(nrs).toMatchObject({ participants: 1, withGain: 1, gaps: [expect.stringMatching(/^1 row.*is blank/)] });
});

test("Tables 1, 3 and 4B place each participant", async () => {
  const nrs = await tablesOf([
    { AGE: "18", FEDERAL_ETHNICITY: "3", FEDERAL_SEX: "M", program: "1", tests: "901R:P 902R:O", hours: "50", ...GAIN },
    { AGE: "19", FEDERAL_ETHNICITY: "", FEDERAL_MINENTRYLEVEL: "ESL 2", program: "5", tests: "621R:P 621L:O" },
    { AGE: "60", FEDERAL_MINENTRYLEVEL: "GED 1", tests: "913M:P 914M:O", hours: "12", SEPARATED: "True" },
  ]);
  expect(cellsOf(nrs, "1")).toMatchObject({ "3M": 1, "4F": 1, unknown: 1, total: 3 });
  expect([cellsOf(nrs, "3", "ABE")[16], cellsOf(nrs, "3", "IELCE")[19], cellsOf(nrs, "3", "ASE")[60]]).toEqual([
    1, 1, 1,
  ]);
  expect(cellsOf(nrs, "3", "ELA").total).toBe(0);
  expect(cellsOf(nrs, "4B")).toEqual({ B: 2, C: 62, D: 1, E: 1, F: 0, G: 0.5 });
});

test("the tables agree with each other, and each count with its list of students", async () => {
  await fc.assert(
    fc.asyncProperty(anyLearners(60), async (learners) => {
      const periods = await periodsOf(learners);
      const nrs = buildTables(periods);
      const reportable = learners.filter((learner) => learner.FEDERALLYREPORTABLE === "True");
      const students = new Set(reportable.map(({ SID }) => SID)).size;
      const { B, C, E, F, H, I, K } = cellsOf(nrs, "4");
      expect([cellsOf(nrs, "1").total, cellsOf(nrs, "3").total, B, C + E + F + H + I]).toEqual(Array(4).fill(students));
      expect([nrs.participants, nrs.periods, nrs.withGain, K]).toEqual([
        B,
        reportable.length,
        E + F,
        reportable.length,
      ]);
      expect(cellsOf(nrs, "4A").B).toBe(E);
      const tested = cellsOf(nrs, "4B");
      expect(tested.D + tested.E + tested.F).toBe(tested.B);
      for (const { id, rows, columns } of nrs.tables) {
        for (const column of columns.filter(({ kind }) => kind === "count")) {
          const total = cellsOf(nrs, id)[column.id];
          const parts = rows.flatMap(({ isTotal, cells }) => (isTotal ? [] : Number(cells[column.id]) || 0));
          const listed = findMembers(periods, cellKey(id, "total", column.id))?.length ?? "unavailable";
          expect(listed).toBe(total);
          if (listed !== "unavailable") expect(parts.reduce((sum, part) => sum + part)).toBe(total);
        }
      }
    }),
    { seed: 16, numRuns: 25 },
  );
});

test("a post-test is due after the set hours", async () => {
  const periods = await periodsOf([
    { hours: "45", tests: "901R:P" },
    { hours: "44.99", tests: "901R:P" },
    { hours: "90", tests: "901R:P 902R:O" },
    { hours: "90", tests: "901R:P 901R:A" },
    { hours: "90" },
  ]);
  const due = (hours: number) => listStudents("post-test-due", periods, hours)?.map(({ ordinal }) => ordinal);
  expect([due(45), due(40), due(60)]).toEqual([[1, 4], [1, 2, 4], [4]]);
  expect(listStudents("post-test-due", await periodsOf([{ hours: "90" }]), 45)).toBeUndefined();
});
