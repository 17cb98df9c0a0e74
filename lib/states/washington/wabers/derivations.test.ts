import { describe, expect, test } from "vitest";
import { checkTables, parseCells, type Tables } from "../testing/check-tables";
import { enrolled, LEARNER, learner, learnerRows, tests } from "../testing/learners";

async function completed(tables: Tables, table = "tblStudent") {
  const checked = await checkTables(tables);
  expect(checked.errors).toEqual([]);
  return checked.rows(table);
}

function without(tables: Tables, ...codes: string[]) {
  return Object.fromEntries(Object.entries(tables).filter(([code]) => !codes.includes(code)));
}

const hours = (...rows: string[]) => ({
  tblHours: learnerRows(...rows.map((cells, index) => `PROGRAMLEVELCODE=${index + 1} ${cells}`)),
});
const withCells = (rows: string[], ...cells: string[]) => rows.map((row, index) => `${row} ${cells[index] ?? ""}`);
const GAINED = "FEDERALLYREPORTABLE=True FEDERALLEVELGAIN=True SIGNIFICANTGAIN=L1";
const PLANS = "tblStudentHSGradPlan";
const PLAN = { tblStudentHSGradPlan: learnerRows("GradPlanID=1") };
const EARNED = {
  ...PLAN,
  tblStudentHSCredits: learnerRows("StudentCreditsID=1 CreditAmount=2 CreditAssign=Coursework"),
};

describe("federal reportability", () => {
  test.each([
    ["every criterion met", learner(), "True"],
    ["16 on the year's last day", learner("BIRTH_DATE=2011-06-30"), "True"],
    ["16 a day later", learner("BIRTH_DATE=2011-07-01"), "False"],
    ["an age but no birth date", learner("BIRTH_DATE= AGE=30"), "False"],
    ["no sex", learner("SEX="), "False"],
    ["no ethnicity", learner("ETHNICITY="), "False"],
    ["ethnicity 0", learner("ETHNICITY=0"), "True"],
    ["no level of schooling", learner("HIGHEST_LEVEL_OF_SCHOOLING="), "False"],
    ["no type of schooling", learner("TYPE_OF_SCHOOLING="), "False"],
    ["no entry status", learner("", { tblEntryStatus: [] }), "False"],
    ["11.99 hours", learner("", hours("HOURS=11.99")), "False"],
    ["12 hours over three levels", learner("", hours("HOURS=11.7", "HOURS=0.1", "F2FHOURS=0.1 DISTHOURS=0.1")), "True"],
    ["no test", learner("", { tblTesting: [] }), "False"],
    ["only an anomalous test", learner("", { tblTesting: tests("901R:205:2:A") }), "False"],
    ["only an exit-level pre-test", learner("", { tblTesting: tests("901R:270:7") }), "False"],
    ["a pre-test, and no word on graduation plans", without(learner(), PLANS), "True"],
    ["no test, and no word on graduation plans", without(learner("", { tblTesting: [] }), PLANS), ""],
    ["sex X", learner("SEX=N"), "True"],
    ["sex unknown", learner("SEX=U"), "False"],
    ["one eligible pre-test of two", learner("", { tblTesting: tests("901R:270:7 913M:230:4") }), "True"],
    ["the credit option and no tests", without(learner("", PLAN), "tblTesting"), "True"],
    ["no hours table", without(learner(), "tblHours"), ""],
    ["no table of levels", without(learner(), "tlkpProgramLevel"), ""],
    ["no table of levels, and too few hours", without(learner("", hours("HOURS=3")), "tlkpProgramLevel"), "False"],
  ])("%s", async (_, tables, expected) => {
    expect((await completed(tables))[0].FEDERALLYREPORTABLE).toBe(expected);
  });

  test("each period has its own hours and tests", async () => {
    const { tblStudent } = learner();
    const rows = await completed(learner("", { tblStudent: [tblStudent[0], `${tblStudent[0]} Period=2`] }));
    expect(rows.map((row) => [row.FEDERALLYREPORTABLE, row.FEDERAL_MINENTRYLEVEL])).toEqual([
      ["True", "ABE 2"],
      ["False", ""],
    ]);
  });

  test("federal sex and ethnicity are filled in only for a reportable student with a usable source", async () => {
    expect((await completed(learner()))[0]).toMatchObject({ FEDERAL_SEX: "F", FEDERAL_ETHNICITY: "4" });
    expect((await completed(learner("ETHNICITY=5")))[0].FEDERAL_ETHNICITY).toBe("");
    expect((await completed(learner("", hours("HOURS=1"))))[0]).toMatchObject({
      FEDERAL_SEX: "",
      FEDERAL_ETHNICITY: "",
    });
  });

  test("a missing table lists the calculation as not run", async () => {
    const { summary, errors } = await checkTables({
      tblStudent: learner("FEDERALLYREPORTABLE=True SIGNIFICANTGAIN=L1").tblStudent,
    });
    expect(errors).toEqual([]);
    expect(summary.notRun.map(({ edit }) => edit)).toEqual(
      expect.arrayContaining(["tblStudent-FEDERALLYREPORTABLE-derived", "tblStudent-SIGNIFICANTGAIN-derived"]),
    );
  });
});

test.each([
  [
    "901R:205:2",
    "FEDERAL_MINENTRYLEVEL=ABE 2 FEDERALLEVELGAIN=False TestLevelGain=False CreditLevelGain=False SIGNIFICANTGAIN=",
  ],
  ["901R:220:3 913M:190:1", "FEDERAL_MINENTRYLEVEL=ABE 1"],
  ["901R:205:2 981L:185:8", "FEDERAL_MINENTRYLEVEL=ESL 2"],
  ["901R:205:2 902R:190:1", "FEDERAL_MINENTRYLEVEL=ABE 2 TestLevelGain=False"],
  ["901R:270:7", "FEDERAL_MINENTRYLEVEL="],
  [
    "901R:205:2 902R:220:3",
    "FEDERALLEVELGAIN=True EnglishLevelGain=True MathLevelGain=False FEDERAL_ADVANCEDMORETHANONE=False",
  ],
  ["901R:205:2 902R:230:4", "FEDERAL_ADVANCEDMORETHANONE=True"],
  ["901R:205:2 902R:230:4 901R:208:2", "FEDERALLEVELGAIN=False FEDERAL_ADVANCEDMORETHANONE=False SIGNIFICANTGAIN=L1"],
  [
    "901R:205:2 913M:220:3 914M:230:4",
    "FEDERALLEVELGAIN=False TestLevelGain= MathLevelGain=True EnglishLevelGain=False",
  ],
  ["901R:205:2 913M:207:2 914M:215:3", "FEDERALLEVELGAIN="],
  ["901R:208:2 913M:207:2 914M:215:3", "FEDERALLEVELGAIN=True"],
  ["901R:205:2 913M:220:3 914M:240:5", "FEDERAL_ADVANCEDMORETHANONE="],
  ["981L:205:2 982L:215:3", "EnglishLevelGain=True"],
  ["901R:205:2 901R:230:4", "FEDERALLEVELGAIN=False SIGNIFICANTGAIN="],
  ["901R:210:2 902R:215:2", "SIGNIFICANTGAIN=L1"],
  ["901R:210:2 902R:214:2", "SIGNIFICANTGAIN="],
  ["901R:211:2 902R:214:2", "SIGNIFICANTGAIN=L2"],
  ["901R:211:2 902R:213:2", "SIGNIFICANTGAIN="],
  ["901R:211:2 902R:231:2", "SIGNIFICANTGAIN=L2"],
  ["901R:215:2 902R:218:2 913M:200:2 914M:205:2", "SIGNIFICANTGAIN=L1"],
])("tests %s give %s", async (list, expected) => {
  expect((await completed(learner("", { tblTesting: tests(list) })))[0]).toMatchObject(parseCells(expected));
});

test.each([
  ["a diploma with no point gain", learner("HSDiploma=True"), "SIGNIFICANTGAIN=GED"],
  [
    "a certificate and a point gain",
    learner("HSE=True", { tblTesting: tests("901R:211:2 902R:214:2") }),
    "SIGNIFICANTGAIN=L2",
  ],
  ["the quarter of a certificate", learner("HSE_YRQ=C671"), "HSE=True SIGNIFICANTGAIN=GED"],
  ["the quarter of a diploma", learner("HSC_YRQ=C671"), "HSDiploma=True SIGNIFICANTGAIN=GED"],
  ["sex X", learner("SEX=X"), "FEDERALLYREPORTABLE=True FEDERAL_SEX="],
  ["a reported gain by credits", learner("CreditLevelGain=True", EARNED), "FEDERALLEVELGAIN=True TestLevelGain=False"],
  ["credits earned, with no word on a gain", learner("", EARNED), "CreditLevelGain= FEDERALLEVELGAIN="],
  [
    "a reported entry level in the credit option",
    learner("FEDERAL_MINENTRYLEVEL=ASE 1", PLAN),
    "FEDERAL_MINENTRYLEVEL=ASE 1",
  ],
])("%s", async (_, tables, expected) => {
  expect((await completed(tables))[0]).toMatchObject(parseCells(expected));
});

test.each(["tblTesting", "tlkpProgramLevel"])(
  "without %s, reportability and the level gain are not run",
  async (code) => {
    const { summary, errors } = await checkTables(
      without(learner(GAINED, { tblTesting: tests("901R:205:2 902R:220:3") }), code),
    );
    expect(errors).toEqual([]);
    expect(summary.notRun.map(({ edit }) => edit)).toEqual(
      expect.arrayContaining(["tblStudent-FEDERALLYREPORTABLE-derived", "tblStudent-FEDERALLEVELGAIN-derived"]),
    );
  },
);

test("with no word on graduation plans, what an untested student reports stands, and is listed as not run", async () => {
  const reported = "FEDERALLYREPORTABLE=True FEDERAL_MINENTRYLEVEL=ASE 1 FEDERALLEVELGAIN=True";
  const edits = Object.keys(parseCells(reported)).map((id) => `tblStudent-${id}-derived`);
  const untested = { tblTesting: tests("901R:270:7") };
  const { errors, summary } = await checkTables(without(learner(reported, untested), PLANS));
  expect(errors).toEqual([]);
  for (const edit of edits) expect(summary.notRun).toContainEqual({ edit, reason: expect.stringContaining(PLANS) });

  const tested = await checkTables(without(learner(reported), PLANS));
  expect(tested.errors).toEqual(edits.slice(1));
});

test.each([
  ["901R:205:2", "TestLevelGain=False FEDERALLEVELGAIN=False FEDERAL_ADVANCEDMORETHANONE=False"],
  ["901R:205:2 902R:220:3 903R:206:2", "TestLevelGain=False EnglishLevelGain=False FEDERALLEVELGAIN=False"],
  ["901R:205:2 902R:220:3 913M:205:2 914M:206:2", "TestLevelGain= EnglishLevelGain= MathLevelGain=False"],
  ["901R:205: 902R:220:", "TestLevelGain= EnglishLevelGain="],
])("with no table of levels, tests %s give %s", async (list, expected) => {
  const [row] = await completed(without(learner("", { tblTesting: tests(list) }), "tlkpProgramLevel"));
  expect(row).toMatchObject(parseCells(expected));
});

describe("tests that lack a form, a date or a student", () => {
  const NO_DATE = "TESTDATE=";
  test.each([
    ["no forms", tests(":205:2:P :220:3:O"), "FEDERAL_MINENTRYLEVEL=ABE 2 TestLevelGain= MathLevelGain="],
    ["no forms or marks", tests(":205:2 :220:3"), "FEDERAL_MINENTRYLEVEL= TestLevelGain="],
    ["no form on the pre-test", tests(":205:2:P 902R:220:3:O"), "FEDERAL_MINENTRYLEVEL=ABE 2 TestLevelGain="],
    [
      "no dates or marks",
      withCells(tests("902R:220:3 901R:205:2"), NO_DATE, NO_DATE),
      "FEDERAL_MINENTRYLEVEL= TestLevelGain=",
    ],
    [
      "no dates, and a marked pre-test",
      withCells(tests("902R:220:3 901R:205:2:P"), NO_DATE, NO_DATE),
      "TestLevelGain=True",
    ],
    [
      "no date on one of two post-tests",
      withCells(tests("901R:205:2:P 902R:220:3:O 903R:206:2:O"), "", NO_DATE),
      "TestLevelGain=",
    ],
    [
      "no date in another subject",
      withCells(tests("901R:205:2 901R:225:3 902R:208:2 913M:230:4"), "", "TESTDATE=2026-11-01", "", NO_DATE),
      "TestLevelGain=True MathLevelGain=False",
    ],
  ])("with %s, reported gains stand and only what is known is filled in", async (_, tblTesting, expected) => {
    expect((await completed(learner(GAINED, { tblTesting })))[0]).toMatchObject(parseCells(expected));
  });

  test("tests of no student are not marked against each other", async () => {
    const tblTesting = withCells(tests("901R:205:2:P 901R:220:3:P"), "SID=", "SID=");
    const { edits } = await checkTables(learner("", { tblTesting }));
    expect(edits).toEqual(["tblTesting-names-student", "tblTesting-names-student"]);
  });
});

test.each([
  ["BIRTH_DATE=1990-13-01", undefined],
  ["BIRTH_DATE=2027-07-01", undefined],
  ["AGE=12", true],
])("with %s, the record explains the age criterion as %s", async (cells, met) => {
  const { records } = await checkTables(learner(cells));
  const [reportability] = records.find(({ record }) => record === "tblStudent")!.details!.explanations!;
  expect(reportability.items[1].met).toBe(met);
});

test.each([
  ["HOURS=2O", undefined],
  ["HOURS=2", false],
  ["HOURS=20", true],
])("with %s, the record explains the hours criterion as %s", async (cells, met) => {
  const { records } = await checkTables(learner("", hours(cells)));
  const [reportability] = records.find(({ record }) => record === "tblStudent")!.details!.explanations!;
  expect(reportability.items.at(-1)!.met).toBe(met);
});

describe("marking tests", () => {
  test.each([
    ["901R:205:2 902R:206:2 901R:207:2", "POO"],
    ["901R:205:2 913M:206:2 981L:207:2 914M:208:2", "PPPO"],
    ["901R:205:2 901R:206:2 902R:207:2", "PAO"],
    ["901R:205:2 913M:206:2 901R:207:2", "PPA"],
    ["901R:205:2:A 901R:206:2 902R:207:2", "APO"],
  ])("%s are %s", async (list, marks) => {
    const rows = await completed(learner("", { tblTesting: tests(list) }), "tblTesting");
    expect(rows.map((row) => row.PRETEST).join("")).toBe(marks);
  });

  test("go by date, not by the order entered, and a test with no period takes the student's", async () => {
    const tblTesting = ["RECNO=1 FORMID=902R TESTDATE=10/1/2026", "RECNO=2 FORMID=901R TESTDATE=9/2/2026"].map(
      (cells) => `SID=00900000001 ${cells}`,
    );
    const rows = await completed(learner("", { tblTesting }), "tblTesting");
    expect(rows.map((row) => [row.PRETEST, row.Period, row.ORGCODE, row.YEAR])).toEqual([
      ["O", "1", "080", "C67"],
      ["P", "1", "080", "C67"],
    ]);
  });
});

test.each([
  ["1:1 2:1", "C672", ["2 "]],
  ["1:1", "C672", ["1 1"]],
  ["2:1 3:1", "C674", ["3 3"]],
  ["1:1 3:2 4:2", "C674", ["4 1", "4 "]],
  ["1:1 2:1 4:2", "C674", ["4 2", "4 "]],
])("classes %s in snapshot %s give last and exit quarters %j", async (list, snapshot, expected) => {
  const rows = await completed(enrolled(list, snapshot));
  expect(rows.map((row) => `${row.LASTQUARTERENROLLED} ${row.ExitQuarter}`)).toEqual(expected);
});

test.each([
  ["1:1 2:1:0 3:2", "", []],
  ["1:1 2:1:0 3:1", "", []],
  ["1:1:0 2:2", "", []],
  ["1:1 2:1:0", "ExitQuarter=1", []],
  ["1:1 2:1:0.5 3:2", "", ["tblCourseEnrollments-Period-derived"]],
  ["1:1 2:1:0 3:2 4:1", "", ["tblCourseEnrollments-Period-derived"]],
])("classes %s, with a quarter of few hours or none and %j, give %j", async (list, cells, errors) => {
  expect((await checkTables(enrolled(list, "C674", cells))).errors).toEqual(errors);
});

test.each([
  ["a second period with no quarter away", enrolled("1:1 2:2", "C672"), "tblCourseEnrollments-Period-derived"],
  [
    "a wrong mark",
    learner("SIGNIFICANTGAIN=L1", { tblTesting: tests("901R:205:2:P 901R:220:3:O") }),
    "tblTesting-PRETEST-derived",
  ],
  [
    "an unknown level",
    learner("FEDERALLEVELGAIN=True", { tblTesting: tests("901R:205:2 902R:220:99") }),
    "tblTesting-PROGRAMLEVELCODE-known",
  ],
  ["hours that are no number", learner("FEDERALLYREPORTABLE=True", hours("HOURS=many")), "tblHours-HOURS-value"],
  [
    "hours that do not add up",
    learner("FEDERALLYREPORTABLE=True", hours("HOURS=4 F2FHOURS=20 DISTHOURS=20")),
    "tblHours-HOURS-derived",
  ],
  [
    "a test in a period that the student does not have",
    learner(GAINED, { tblTesting: withCells(tests("901R:205:2:P 902R:220:3:O"), "", "Period=2") }),
    "tblTesting-has-period",
  ],
  [
    "hours in a period that the student does not have",
    learner("FEDERALLYREPORTABLE=True", hours("HOURS=20 Period=2")),
    "tblHours-has-period",
  ],
  [
    "an entry status in a period that the student does not have",
    learner("FEDERALLYREPORTABLE=True", { tblEntryStatus: learnerRows("ENTRYSTATUSCODE=1 Period=2") }),
    "tblEntryStatus-has-period",
  ],
  [
    "a graduation plan in a period that the student does not have",
    learner("FEDERALLYREPORTABLE=True FEDERAL_MINENTRYLEVEL=ASE 1", {
      tblTesting: [],
      tblStudentHSGradPlan: learnerRows("GradPlanID=1 Period=2"),
    }),
    "tblStudentHSGradPlan-has-period",
  ],
  [
    "no level gain beside a gain by credits, with no tests sent,",
    without(learner("CreditLevelGain=True FEDERALLEVELGAIN=False"), "tblTesting"),
    "tblStudent-FEDERALLEVELGAIN-derived",
  ],
  ["a student's bad period", learner("Period=3"), "tblStudent-Period-value"],
  ["a bad birth date", learner("BIRTH_DATE=1990-13-01 FEDERALLYREPORTABLE=True AGE=37"), "tblStudent-BIRTH_DATE-value"],
])("%s is one error", async (_, tables, edit) => {
  expect((await checkTables(tables)).errors).toEqual([edit]);
});

test("a community organization reports with its letter code and only the key columns", async () => {
  const { summary, rows } = await checkTables({
    tblStudent: ["SID=A1 ORGCODE=abc Period=1 YEAR=C56 BIRTH_DATE=2000-06-30"],
  });
  expect(summary).toMatchObject({ verdict: "accepted", reporter: "ABC", term: "C564" });
  expect(rows("tblStudent")[0]).toMatchObject({ AGE: "26", SDA: "" });
});

test("the scanned heading F2FH0URS is F2FHOURS", async () => {
  const rows = await completed(
    learner("", { tblHours: [`${LEARNER} PROGRAMLEVELCODE=2 F2FH0URS=7.5 DISTHOURS=5`] }),
    "tblHours",
  );
  expect(rows[0].HOURS).toBe("12.5");
});

test("a student's record explains each criterion and the tests behind a gain", async () => {
  const { records } = await checkTables(
    learner("", { ...hours("HOURS=11.75"), tblTesting: tests("901R:205:2 902R:220:3 901R:208:2") }),
  );
  const [reportability, gains] = records.find(({ record }) => record === "tblStudent")!.details!.explanations!;
  expect(reportability.summary).toBe("Not federally reportable: 1 of the 7 criteria is not met.");
  expect(reportability.items.filter(({ met }) => !met)).toEqual([
    { label: "12 or more hours", met: false, detail: "tblHours has 11.75 hours for this period." },
  ]);
  expect(gains.items).toMatchObject([
    {
      met: false,
      detail: "Pre-test 901R (Jul 10, 2026, score 205, ABE 2) to last post-test 901R (Sep 10, 2026, score 208, ABE 2).",
    },
    {
      met: true,
      detail:
        "Highest post-test 902R (Aug 10, 2026, score 220, ABE 3) is 15 above the pre-test's 205; L1 takes 5 points.",
    },
  ]);
});
