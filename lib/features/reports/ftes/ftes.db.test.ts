import { beforeAll, expect, test } from "vitest";
import { admin, reviewer, staffOf } from "@/lib/access/testing/actors";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { db } from "@/lib/platform/db/client";
import { DAILY, scheduleLines } from "@/lib/states/california/ftes/testing/schedule-lines";
import { setReportSettings } from "../set-report-settings";
import { sendLines, times } from "../testing/send-set";
import { acceptedFtesSchema, getAcceptedFtes } from "./get-accepted-ftes";
import { getSubmissionFtes } from "./get-submission-ftes";
import { listFtesClaims, listFtesSections } from "./list-ftes-details";
import { tallyAhead } from "./load-tallies";
import { setFtesRate } from "./set-ftes-rate";

const MATH = { course: { CB03: "170100" }, section: DAILY, sessions: ["01050"] };
const CYPRESS = [
  { enrollments: [...times(30, {}), { SX04: "Z" }, { SX06: "0" }] },
  { ...MATH, enrollments: times(4, {}) },
];
const FULLERTON = [{ enrollments: times(20, {}) }, { course: { CB03: "220100" }, enrollments: times(12, {}) }];

let cypress, district, state, fall, sent;

beforeAll(async () => {
  [cypress, district, state] = [await staffOf("ca-861"), await staffOf("ca-860"), await reviewer()];
  const lastFall = await openTestWindow({ term: "257" });
  await sendLines(cypress, lastFall.id, scheduleLines([{ enrollments: times(25, {}) }], "861", "257"));
  fall = (await openTestWindow({ toleranceRecords: 1 })).id;
  sent = await sendLines(district, fall, [...scheduleLines(CYPRESS), ...scheduleLines(FULLERTON, "862")]);
});

test("a report that runs out of time says how far it is, and the worker counts the rest", async () => {
  expect(await getAcceptedFtes(state, {}, 0)).toMatchObject({ ftes: null, counting: { done: 1, total: 3 } });
  await tallyAhead(new AbortController().signal);
  expect(await db().partHours.count()).toBe(3);
});

test("a district sees its colleges beside the year before, and a college only its own part", async () => {
  expect(await getSubmissionFtes(district, sent.id)).toMatchObject({
    total: 7,
    earlier: { ftes: 2.5, colleges: 1 },
    colleges: [
      { code: "861", ftes: 3.8, earlier: { ftes: 2.5 } },
      { code: "862", ftes: 3.2, earlier: null },
    ],
  });
  expect(await getSubmissionFtes(cypress, sent.id)).toMatchObject({ total: 3.8, colleges: [{ code: "861" }] });
  const { sections } = await listFtesSections(cypress, sent.id);
  expect(sections.map(({ college, ftes, heldBack }) => [college, ftes, heldBack.ftes])).toEqual([
    ["861", 3, 0.1],
    ["861", 0.8, 0],
  ]);
  await expect(listFtesSections(cypress, sent.id, { college: "862" })).rejects.toThrow(/college was not found/);
});

test("the lists are filtered", async () => {
  const totalOf = async (query) => (await listFtesSections(district, sent.id, query)).total;
  expect([await totalOf({}), await totalOf({ discipline: "15" }), await totalOf({ only: "held-back" })]).toEqual([
    4, 2, 1,
  ]);
  expect((await listFtesClaims(district, sent.id, { check: "not-claimed" })).enrollments).toMatchObject([
    { ordinal: 32 },
  ]);
  expect((await listFtesClaims(district, sent.id, { check: "no-hours" })).total).toBe(0);
});

test("the state's report hides a small discipline and the next smallest, and a college's is exact", async () => {
  const { ftes, suppressed, source } = acceptedFtesSchema.parse(await getAcceptedFtes(state));
  expect({ suppressed, source, ...ftes }).toMatchObject({
    suppressed: true,
    source: null,
    total: 7,
    heldBack: null,
    claims: [],
  });
  expect(ftes!.discipline.map(({ code, ftes, enrollments }) => [code, ftes, enrollments])).toEqual([
    ["15", 5, 50],
    ["17", null, null],
    ["22", null, null],
  ]);
  expect(await getAcceptedFtes(state, { college: "861" })).toMatchObject({
    ftes: { discipline: [{ ftes: 3 }, { ftes: 0.8 }] },
    source: { submissionId: sent.id, result: 1 },
  });
});

test("the multiplier and the rate hold at once, and change no verdict", async () => {
  const before = await db().resultPart.findMany({ orderBy: [{ resultId: "asc" }, { college: "asc" }] });
  await setReportSettings(cypress, "ca-861", { termLengthMultiplier: "14" });
  await setFtesRate(await admin(), fall, { dollarsPerFtes: "$5,000" });
  expect(await getSubmissionFtes(cypress, sent.id)).toMatchObject({
    total: 3.2,
    dollars: 16_000,
    heldBack: { causes: [{ edit: "SX04-value", ftes: 0.08, dollars: 400 }] },
  });
  await setReportSettings(cypress, "ca-861", { termLengthMultiplier: "" });
  expect((await getSubmissionFtes(cypress, sent.id)).total).toBe(3.8);
  expect(await db().resultPart.findMany({ orderBy: [{ resultId: "asc" }, { college: "asc" }] })).toEqual(before);
  expect(await db().auditEntry.count({ where: { action: { in: ["setting.reports", "setting.ftes-rate"] } } })).toBe(3);
});

test.each([
  ["ca-861", { termLengthMultiplier: "18" }, /from 1 to 17.5/],
  ["ca-861", { termLengthMultiplier: "16,5" }, /from 1 to 17.5/],
  ["ca-861", { postTestHours: 40 }, /has no setting/],
  ["ca-860", { termLengthMultiplier: 16 }, /has no setting/],
])("%s cannot be given %j", async (id, input, message) => {
  await expect(setReportSettings(district, id, input)).rejects.toThrow(message);
});
