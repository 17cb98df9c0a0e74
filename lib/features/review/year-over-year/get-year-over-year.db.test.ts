import { beforeAll, expect, test } from "vitest";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { storeCounts } from "@/lib/features/results/counts/store-counts";
import { sendLines, termLines, times } from "@/lib/features/reports/testing/send-set";
import { getYearOverYear } from "./get-year-over-year";
import { yearOverYearSchema } from "./year-over-year-schema";

const usual = (count) => [...times(count * 0.8, { SB04: "F" }), ...times(count * 0.2, { SB04: "M", grade: "F" })];

let cypress, district, fall, sent;

beforeAll(async () => {
  [cypress, district] = [await staffOf("ca-861"), await staffOf("ca-860")];
  const earlier = await openTestWindow({ term: "257" });
  await sendLines(district, earlier.id, [
    ...termLines("861", "257", usual(100)),
    ...termLines("862", "257", usual(200)),
  ]);
  await sendLines(cypress, (await openTestWindow({ term: "263" })).id, termLines("861", "263", usual(10)));
  fall = (await openTestWindow()).id;
  // A name beyond U+FFFF must not shift the elements after it.
  const strange = [...times(50, { SB04: "X", SB32: "𠮷田", SB33: "XX" }), ...times(50, { SB04: "F", grade: "F" })];
  sent = await sendLines(district, fall, [...termLines("861", "267", usual(110)), ...termLines("862", "267", strange)]);
});

test("each college is compared with its own same term a year earlier, and the verdict stands", async () => {
  const { earlierTerm, colleges } = yearOverYearSchema.parse(await getYearOverYear(district, sent.id));
  expect(earlierTerm).toEqual({ code: "257", name: "Fall 2025" });
  expect(colleges.map(({ comparison }) => comparison.swings)).toEqual([
    [],
    [
      "Headcount fell 50%, from 200 to 100.",
      "Enrollments fell 50%, from 200 to 100.",
      "Enrollments by grade: the share of “A” fell from 80% to 50%.",
      "The share with an unknown or blank gender (SB04) rose from 0% to 50%.",
      "The share with an unknown or blank parents' education (SB33) rose from 0% to 50%.",
    ],
  ]);
  expect(colleges[0].comparison.totals.map(({ code, earlier, now }) => [code, earlier, now])).toEqual([
    ["SB", 100, 110],
    ["SX", 100, 110],
    ["CB", 2, 2],
    ["XB", 2, 2],
  ]);
  expect((await db().result.findUnique({ where: { id: sent.resultId } })).verdict).toMatch(/^accepted/);
});

test("a college sees only its own part of its district's submission", async () => {
  expect((await getYearOverYear(cypress, sent.id)).colleges.map(({ code }) => code)).toEqual(["861"]);
  await expect(getYearOverYear(cypress, sent.id, { college: "862" })).rejects.toMatchObject({ status: 404 });
  await expect(getYearOverYear(await staffOf("ca-111"), sent.id)).rejects.toMatchObject({ status: 404 });
});

test("rejected records count, so errors are not reported again as a fall in headcount", async () => {
  const { id } = await sendLines(
    cypress,
    fall,
    termLines(
      "861",
      "267",
      usual(100).map((student) => ({ ...student, SB24: "?" })),
    ),
  );
  const [{ comparison }] = (await getYearOverYear(cypress, id)).colleges;
  expect([comparison.swings, comparison.totals[0].now]).toEqual([[], 100]);
});

test("with no earlier year there is no comparison, and nothing is counted", async () => {
  const other = await staffOf("ca-111");
  const { id, resultId } = await sendLines(other, fall, termLines("111", "267", usual(10)));
  expect((await getYearOverYear(other, id)).colleges).toMatchObject([{ code: "111", comparison: null }]);
  expect(await db().partCounts.count({ where: { resultId } })).toBe(0);
});

test("a version whose records are no longer kept is not taken for an empty one", async () => {
  const { id, resultId } = await sendLines(cypress, fall, termLines("861", "267", usual(10)));
  await db().submission.update({ where: { id }, data: { prunedAt: new Date() } });
  await storeCounts(resultId);
  expect(await db().partCounts.count({ where: { resultId } })).toBe(0);
  expect((await getYearOverYear(cypress, id)).colleges).toEqual([]);
});

test("Washington: a column left out of the export is caught, and Category 3 mixes stay in the portal", async () => {
  const bellevue = await staffOf("wa-080");
  const send = async (term, sex) => {
    const rows = times(40, "").map((_, index) => `080,${term},${912345001 + index},${sex}`);
    const { id } = await openTestWindow({ collection: "wa-student", term });
    return sendLines(bellevue, id, ["COLLEGE,YRQ,EMPLID,SEX", ...rows], "STUDENT.csv");
  };
  await send("C562", "F");
  const { id } = await send("C672", "");
  const compare = async (actor, purpose) => (await getYearOverYear(actor, id, {}, purpose)).colleges[0].comparison;
  const own = await compare(bellevue, "export");
  expect(own.swings).toEqual(["The share with an unknown or blank sex (STUDENT.SEX) rose from 0% to 100%."]);
  expect(own.mixes).toHaveLength(6);
  expect((await compare(await reviewer(), "export")).mixes.map((mix) => mix.id)).toEqual(["age"]);
});
