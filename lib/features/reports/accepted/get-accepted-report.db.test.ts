import Papa from "papaparse";
import { beforeAll, describe, expect, test } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { idOf, line } from "@/lib/states/california/testing/build-set";
import { csvStream } from "@/lib/engine/spreadsheet";
import { certifySubmission } from "@/lib/features/review/certify-submission";
import { decideSubmission } from "@/lib/features/review/decide-submission";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { catchUp } from "../catch-up";
import { ethnicities, sendLines, termLines, times } from "../testing/send-set";
import { exportReport } from "./export-report";
import { getAcceptedReport } from "./get-accepted-report";
import { reportSchema } from "./report-schema";

const CYPRESS = [
  ...times(20, { SB04: "F", SB03: "20061015", grade: "A" }),
  ...times(12, { SB04: "M", SB03: "20061016", SB29: ethnicities(21), SB15: "1", grade: "F" }),
  ...times(3, { SB04: "X", SB03: "19700101", SB29: ethnicities(7, 15), grade: "P" }),
  ...times(5, { SB04: "F", SB03: "19700101", grade: "EW" }),
  { SB04: "M", SB03: "99999999", grade: "noncredit" },
  { SB04: "?", grade: "?" },
];
const FULLERTON = [
  ...times(30, { SB04: "F", grade: "B" }),
  ...times(10, { SB04: "M", grade: "W" }),
  ...times(10, { SB04: "M", grade: "EW" }),
];

let cypress, fullerton, district, state, fall;

const groupsOf = ({ figures }, id) =>
  Object.fromEntries(
    figures.breakdowns
      .find((each) => each.id === id)
      .groups.filter(({ count }) => count !== 0)
      .map(({ name, count }) => [name, count]),
  );
const totalsOf = ({ figures }) => figures.totals.map(({ count }) => count);

beforeAll(async () => {
  [cypress, fullerton, district] = [await staffOf("ca-861"), await staffOf("ca-862"), await staffOf("ca-860")];
  state = await reviewer();
  await sendLines(
    cypress,
    (await openTestWindow({ term: "257" })).id,
    termLines("861", "257", [...times(15, {}), ...times(10, { grade: "D" })]),
  );
  fall = (await openTestWindow({ toleranceRecords: 2 })).id;
  await sendLines(district, fall, [...termLines("861", "267", CYPRESS), ...termLines("862", "267", FULLERTON)]);
});

test("a request counts what it has time for, and says how far it got", async () => {
  expect(await getAcceptedReport(state, {}, "page", 0)).toMatchObject({ counting: { total: 3 }, figures: null });
  await catchUp();
  expect(await db().partCounts.count()).toBe(3);
});

test("counts made by an older method are made again", async () => {
  await db().partCounts.updateMany({ data: { method: "older", accepted: { SB: 1 } } });
  expect(totalsOf(await getAcceptedReport(cypress))[0]).toBe(41);
});

test("a college gets its own exact figures from its district's files, without rejected records", async () => {
  const report = reportSchema.parse(await getAcceptedReport(cypress));
  expect(report).toMatchObject({ organization: { code: "861" }, term: { name: "Fall 2026" }, suppressed: false });
  expect(totalsOf(report)).toEqual([41, 41, 2, 2]);
  expect(groupsOf(report, "age")).toEqual({ "Under 20": 12, "20 to 24": 20, "50 or more": 8, Unknown: 1 });
  expect(groupsOf(report, "gender")).toEqual({ Female: 25, Male: 13, Unknown: 3 });
  expect(groupsOf(report, "ethnicity")).toEqual({ "Hispanic or Latino": 26, White: 12, "Two or more races": 3 });
  expect(groupsOf(report, "status")).toEqual({ "First-time": 12, Continuing: 29 });
  expect(groupsOf(report, "grades")).toEqual({
    A: 20,
    Pass: 3,
    F: 12,
    "Excused or military withdrawal": 5,
    "Noncredit course": 1,
  });
  expect(report.figures.rate).toMatchObject({ title: "Course success", successes: 23, count: 35, share: 23 / 35 });
  expect(report.figures.trend).toMatchObject([
    { name: "Fall 2025", count: 25, rate: { share: 0.6 } },
    { name: "Fall 2026", count: 41 },
  ]);
});

test("a district gets the sum of its colleges, or any one of them", async () => {
  const report = await getAcceptedReport(district);
  expect(groupsOf(report, "gender")).toEqual({ Female: 55, Male: 33, Unknown: 3 });
  expect(report.figures.colleges).toMatchObject([
    { code: "861", count: 41, rate: { successes: 23, count: 35 } },
    { code: "862", count: 50, rate: { share: 0.75 } },
  ]);
  expect(report.figures.trend.map(({ colleges }) => colleges)).toEqual([1, 2]);
  expect(totalsOf(await getAcceptedReport(district, { college: "862" }))[0]).toBe(50);
});

test("statewide, a small group cannot be had from a total or from the success rate", async () => {
  const report = await getAcceptedReport(state);
  expect(report).toMatchObject({ organization: null, suppressed: true });
  expect(totalsOf(report)).toEqual([91, 91, null, null]);
  expect(groupsOf(report, "gender")).toEqual({ Female: 55, Male: null, Unknown: null });
  expect(report.figures.rate).toMatchObject({ successes: 53, count: 75 });
  expect(groupsOf(report, "grades")).toEqual({
    A: null,
    B: 30,
    Pass: null,
    F: 12,
    "Withdrew or dropped": 10,
    "Excused or military withdrawal": null,
    "Noncredit course": null,
  });
});

test("the CSV file has the same figures, suppressed alike, and is audited", async () => {
  const { name, rows } = await exportReport(state, {});
  const table = Papa.parse(await new Response(csvStream(rows)).text()).data.map((row) => row.slice(2).join("|"));
  expect(name).toBe("report-ca-term-state-267.csv");
  expect(table).toEqual(
    expect.arrayContaining([
      "Headcount by gender|F|Female|55||60.4",
      "Headcount by gender|M|Male|suppressed||",
      "Totals||Course success|53|75|70.7",
      "Headcount by term|257|Fall 2025|25||",
      "Course success by college|862|Fullerton College|30|40|75",
    ]),
  );
  expect(await db().auditEntry.count({ where: { action: "download.report", actorId: state.id } })).toBe(1);
});

test("nobody gets a report from outside their scope", async () => {
  const washington = await reviewer({ states: ["WA"] });
  for (const [actor, query] of [
    [cypress, { college: "862" }],
    [cypress, { college: "860" }],
    [cypress, { collection: "wa-student" }],
    [washington, { collection: "ca-term" }],
    [state, { term: "fall" }],
  ]) {
    await expect(getAcceptedReport(actor, query)).rejects.toMatchObject({ status: 404 });
  }
  expect(await getAcceptedReport(fullerton, { term: "257" })).toMatchObject({
    terms: [{ code: "267" }],
    figures: null,
  });
});

test("a report follows the version that stands", async () => {
  const headcount = async () => (await getAcceptedReport(fullerton)).figures?.totals[0].count;
  await sendLines(fullerton, fall, termLines("862", "267", times(20, { SB04: "?" })));
  expect(await headcount()).toBe(50);
  const { id } = await sendLines(fullerton, fall, termLines("862", "267", times(20, {})));
  expect(await headcount()).toBe(20);
  await certifySubmission(fullerton, id, { acknowledgeWarnings: true });
  await decideSubmission(state, id, { decision: "returned", comment: "Too few." });
  expect(await headcount()).toBeUndefined();
});

test("nursing outcomes", async () => {
  const nurses = [
    ...times(12, { SN01: "C", SN02: "085", SN03: "A", SN04: "260615" }),
    ...times(3, { SN01: "C", SN02: "062", SN03: "B", SN04: "260615" }),
    ...times(5, { SN01: "D", SN02: "061", SN03: "C", SN04: "260615" }),
    ...times(10, { SN01: "A", SN02: "YYY", SN03: "Y", SN04: "999999" }),
  ];
  const lines = nurses.flatMap((values, index) =>
    ["SB", "SN"].map((code) => line(code, { GI03: "260", SB00: idOf(index), ...values })),
  );
  await sendLines(cypress, (await openTestWindow({ collection: "ca-annual", term: "260" })).id, lines);

  const report = await getAcceptedReport(cypress, { collection: "ca-annual" });
  expect(groupsOf(report, "nursing-status")).toEqual({
    Enrolled: 15,
    "Left without completing": 5,
    "Applied, not selected": 10,
  });
  expect(groupsOf(report, "teas")).toEqual({ "Under 62": 5, "62 to 69": 3, "80 to 89": 12, "Not taken": 10 });
  expect(report.figures.rate).toMatchObject({ successes: 15, count: 20 });
  const hidden = { successes: null, count: null, share: null };
  expect((await getAcceptedReport(state, { collection: "ca-annual" })).figures).toMatchObject({
    rate: hidden,
    colleges: [{ rate: hidden }],
    trend: [{ rate: hidden }],
  });
});

describe("Washington", () => {
  const query = { collection: "wa-student", college: "080" };
  let bellevue;

  beforeAll(async () => {
    bellevue = await staffOf("wa-080");
    const rows = [...times(20, "F,22"), ...times(12, "M,41"), "U,"].map(
      (row, index) => `080,C672,${912345001 + index},${row}`,
    );
    const { id } = await openTestWindow({ collection: "wa-student", term: "C672" });
    await sendLines(bellevue, id, ["COLLEGE,YRQ,EMPLID,SEX,AGE", ...rows, "080,C672,X12345009,F,30"], "STUDENT.csv");
  });

  test("headcounts use derived columns, and leave out what the dictionary leaves out", async () => {
    const report = await getAcceptedReport(bellevue);
    expect(groupsOf(report, "sex")).toEqual({ Female: 20, Male: 12, Unknown: 1 });
    expect(groupsOf(report, "age")).toEqual({ "20-24": 20, "40-44": 12, Unknown: 1 });
  });

  test("a college's small Category 3 groups leave the portal only with those permitted", async () => {
    const males = async (actor, purpose) => groupsOf(await getAcceptedReport(actor, query, purpose), "sex").Male;
    const permitted = await reviewer({ canExportConfidential: true });
    expect([await males(state, "page"), await males(state, "export"), await males(permitted, "export")]).toEqual([
      12,
      null,
      12,
    ]);
  });
});
